package descent.picture.parse;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.Program;
import descent.picture.Spelling;
import descent.picture.drawing.Face;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes a place in the lowered grammar as a place in the rule that the user wrote, with the helpers folded back in. */
public final class Places {
    private static final Phrase DOT = Phrase.of("•", Ink.NOW, Face.MONO_BOLD);

    /** An alternative, cut at a place. */
    public record Dotted(Phrase before, Phrase after) {
        public Phrase phrase() {
            return Phrase.join(Phrase.SPACE, List.of(before, DOT, after));
        }

        /** Shortened at either end, so that the dot and what comes next stay in view. */
        public Phrase fitted(double room, double size) {
            double free = room - Phrase.code(" • ").width(size);
            double forAfter = Math.min(after.width(size), Math.max(free * 0.6, free - before.width(size)));
            return phrase().width(size) <= room
                    ? phrase()
                    : new Dotted(before.clippedAtStart(free - forAfter, size), after.clipped(forAfter, size)).phrase();
        }
    }

    private final Program program;
    private final Grammar grammar;
    private final Spelling spelling;
    private final boolean hasEbnf;

    public Places(Program program, Spelling spelling) {
        this.program = program;
        this.grammar = program.grammar();
        this.spelling = spelling;
        hasEbnf = program.lesson().grammar().hasHelpers();
    }

    /** The place of a function that has yet to choose. */
    public Dotted undecided() {
        return new Dotted(Phrase.EMPTY, Phrase.ELLIPSIS);
    }

    public Dotted dotted(Item place) {
        Deque<Item> path = new ArrayDeque<>(List.of(outsideLoopTests(place)));
        while (!isWhole(path.element().production().head())) {
            path.push(program.site(path.element().production().head()).orElseThrow());
        }
        List<Phrase> words = new ArrayList<>();
        write(path.element().production(), List.copyOf(path), words);
        int dot = words.indexOf(DOT);
        return new Dotted(
                Phrase.join(Phrase.SPACE, words.subList(0, dot)),
                Phrase.join(Phrase.SPACE, words.subList(dot + 1, words.size())));
    }

    /** The written alternative around a place, as {@code E → T PLUS E}; an ellipsis stands for a choice yet to come. */
    public Phrase rule(Item place) {
        Dotted dotted = dotted(place);
        Phrase body = Phrase.join(Phrase.SPACE, List.of(dotted.before(), dotted.after()));
        return spelling.rule(grammar.owner(place.production().head()), body.isEmpty() ? spelling.empty() : body);
    }

    /** What choosing the production means: a whole written alternative, or one inside brackets. */
    public Phrase alternative(Production production) {
        if (!program.isInBrackets(production.head())) {
            return rule(new Item(production, 0));
        }
        List<Phrase> words = new ArrayList<>();
        write(production, List.of(), words);
        return words.isEmpty() ? spelling.empty() : Phrase.join(Phrase.SPACE, words);
    }

    /** The same, also for the productions that only enter or leave a loop. */
    Phrase option(Production production) {
        if (program.exit(production.head()).filter(production::equals).isPresent()) {
            return isWhole(production.head())
                    ? Phrase.prose("ending the loop")
                    : Phrase.prose("passing by %s", group(production.head()));
        }
        return grammar.isHelper(production.head(), Helper.Kind.AGAIN)
                ? group(production.head())
                : alternative(production);
    }

    /** An EBNF helper as it was written, such as <code>{ "+" term }</code>. */
    public Phrase group(Nonterminal helper) {
        List<Phrase> words = new ArrayList<>();
        write(grammar.isHelper(helper, Helper.Kind.AGAIN) ? repeatOf(helper) : helper, List.of(), words);
        return Phrase.join(Phrase.SPACE, words);
    }

    /** Passing by a group is the place after it, and going round {@code α+} again is the place before it. */
    private Item outsideLoopTests(Item place) {
        Nonterminal head = place.production().head();
        boolean isAgain = grammar.isHelper(head, Helper.Kind.AGAIN);
        boolean isExit = program.exit(head).filter(place.production()::equals).isPresent();
        if (!isAgain && !isExit) {
            return place;
        }
        Item site = program.site(isAgain ? repeatOf(head) : head).orElseThrow();
        return isExit ? site.advanced() : site;
    }

    /** Whether its productions are whole alternatives: those of a rule, or the left-recursive ones in the rule's loop. */
    private boolean isWhole(Nonterminal head) {
        return !grammar.isHelper(head) || grammar.isHelper(head, Helper.Kind.TAIL);
    }

    private Nonterminal repeatOf(Nonterminal again) {
        return program.origin(program.site(again).orElseThrow().production().head());
    }

    /** @param path from this production down to the place; empty if the place is elsewhere */
    private void write(Production production, List<Item> path, List<Phrase> words) {
        List<Symbol> body = program.ownBody(production);
        int dot = path.isEmpty() ? -1 : Math.min(path.get(0).dot(), body.size());
        if (program.isRound(production)) {
            words.add(spelling.symbol(grammar.owner(production.head())));
        }
        for (int i = 0; i <= body.size(); i++) {
            if (i == dot && path.size() == 1) {
                words.add(DOT);
            }
            if (i < body.size()) {
                write(body.get(i), i == dot ? path.subList(1, path.size()) : List.of(), words);
            }
        }
    }

    private void write(Symbol symbol, List<Item> path, List<Phrase> words) {
        if (!(symbol instanceof Nonterminal helper) || !grammar.isHelper(helper)) {
            words.add(hasEbnf || symbol.name().equals("•") ? spelling.quoted(symbol) : spelling.symbol(symbol));
        } else if (!grammar.isHelper(helper, Helper.Kind.SUFFIX)) {
            writeGroup(helper, path, words);
        } else if (path.isEmpty()) {
            words.add(Phrase.ELLIPSIS);
        } else {
            write(path.get(0).production(), path, words);
        }
    }

    private void writeGroup(Nonterminal helper, List<Item> path, List<Phrase> words) {
        List<String> brackets = switch (grammar.helper(helper).orElseThrow().kind()) {
            case OPTION -> List.of("[", "]");
            case LOOP -> List.of("{", "}");
            case REPEAT -> List.of("(", ")+");
            case GROUP, AGAIN, SUFFIX, TAIL -> List.of("(", ")");
        };
        String opener = brackets.get(0);
        for (Production production : program.branches(helper)) {
            words.add(Phrase.code(opener));
            if (program.ownBody(production).isEmpty()) {
                words.add(spelling.empty());
            }
            write(production, !path.isEmpty() && path.get(0).production().equals(production) ? path : List.of(), words);
            opener = "|";
        }
        words.add(Phrase.code(brackets.get(1)));
    }
}
