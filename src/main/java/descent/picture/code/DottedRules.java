package descent.picture.code;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;

/** Writes a place in the lowered grammar as a place in the rule that the user wrote, with the helpers folded back in. */
public final class DottedRules {
    private static final StyledText DOT = StyledText.of("•", Ink.NOW, Typeface.MONO_BOLD);

    /** An alternative, cut at a place. */
    public record Dotted(StyledText before, StyledText after) {
        public StyledText phrase() {
            return StyledText.join(StyledText.SPACE, List.of(before, DOT, after));
        }

        /**
         * After how many characters of an alternative, as its author wrote it, the place lies. The author's text may have
         * round brackets that group nothing. There is no answer if the alternative does not start like this one.
         */
        OptionalInt offsetIn(String written) {
            String passed = before.isEmpty() ? "" : before.plain() + " ";
            String text = written + " ";
            int offset = 0;
            for (int matched = 0; matched < passed.length(); ) {
                String word = passed.substring(matched, passed.indexOf(' ', matched) + 1);
                if (text.startsWith(word, offset)) {
                    matched += word.length();
                    offset += word.length();
                } else if (text.startsWith("( ", offset) || text.startsWith(") ", offset)) {
                    offset += 2;
                } else {
                    return OptionalInt.empty();
                }
            }
            return OptionalInt.of(Math.min(offset, written.length()));
        }

        /** Shortened at either end, so that the dot and what comes next stay in view. */
        public StyledText fitted(double room, double size) {
            double free = room - StyledText.code(" • ").width(size);
            double forAfter = Math.min(after.width(size), Math.max(free * 0.6, free - before.width(size)));
            return phrase().width(size) <= room
                    ? phrase()
                    : new Dotted(before.clippedAtStart(free - forAfter, size), after.clipped(forAfter, size)).phrase();
        }
    }

    private final ParserDefinition parser;
    private final Grammar grammar;
    private final StyledSpelling spelling;
    private final boolean hasEbnf;

    public DottedRules(ParserDefinition parser, StyledSpelling spelling) {
        this.parser = parser;
        this.grammar = parser.grammar();
        this.spelling = spelling;
        hasEbnf = parser.lesson().grammar().hasHelpers();
    }

    /** The place of a function that has yet to choose. */
    public Dotted undecided() {
        return new Dotted(StyledText.EMPTY, StyledText.ELLIPSIS);
    }

    public Dotted dotted(Item place) {
        Deque<Item> path = new ArrayDeque<>(List.of(outsideLoopTests(place)));
        while (!isWhole(path.element().production().head())) {
            path.push(parser.site(path.element().production().head()).orElseThrow());
        }
        List<StyledText> words = new ArrayList<>();
        write(path.element().production(), List.copyOf(path), words);
        int dot = words.indexOf(DOT);
        return new Dotted(
                StyledText.join(StyledText.SPACE, words.subList(0, dot)),
                StyledText.join(StyledText.SPACE, words.subList(dot + 1, words.size())));
    }

    /** The written alternative around a place, as {@code E → T PLUS E}; an ellipsis stands for a choice yet to come. */
    public StyledText rule(Item place) {
        Dotted dotted = dotted(place);
        StyledText body = StyledText.join(StyledText.SPACE, List.of(dotted.before(), dotted.after()));
        return spelling.rule(grammar.owner(place.production().head()), body.isEmpty() ? spelling.empty() : body);
    }

    /** What choosing the production means: a whole written alternative, or one inside brackets. */
    public StyledText alternative(Production production) {
        if (!parser.isInBrackets(production.head())) {
            return rule(new Item(production, 0));
        }
        List<StyledText> words = new ArrayList<>();
        write(production, List.of(), words);
        return words.isEmpty() ? spelling.empty() : StyledText.join(StyledText.SPACE, words);
    }

    /** The same, also for the productions that only enter or leave a loop. */
    public StyledText option(Production production) {
        if (parser.exit(production.head()).filter(production::equals).isPresent()) {
            return isWhole(production.head())
                    ? StyledText.prose("ending the loop")
                    : StyledText.prose("passing by %s", group(production.head()));
        }
        return grammar.isHelper(production.head(), Helper.Kind.AGAIN)
                ? group(production.head())
                : alternative(production);
    }

    /** An EBNF helper as it was written, such as <code>{ "+" term }</code>. */
    public StyledText group(Nonterminal helper) {
        List<StyledText> words = new ArrayList<>();
        write(grammar.isHelper(helper, Helper.Kind.AGAIN) ? repeatOf(helper) : helper, List.of(), words);
        return StyledText.join(StyledText.SPACE, words);
    }

    /** Passing by a group is the place after it, and going round {@code α+} again is the place before it. */
    private Item outsideLoopTests(Item place) {
        Nonterminal head = place.production().head();
        boolean isAgain = grammar.isHelper(head, Helper.Kind.AGAIN);
        boolean isExit = parser.exit(head).filter(place.production()::equals).isPresent();
        if (!isAgain && !isExit) {
            return place;
        }
        Item site = parser.site(isAgain ? repeatOf(head) : head).orElseThrow();
        return isExit ? site.advanced() : site;
    }

    /** Whether its productions are whole alternatives: those of a rule, or the left-recursive ones in the rule's loop. */
    private boolean isWhole(Nonterminal head) {
        return !grammar.isHelper(head) || grammar.isHelper(head, Helper.Kind.TAIL);
    }

    private Nonterminal repeatOf(Nonterminal again) {
        return parser.origin(parser.site(again).orElseThrow().production().head());
    }

    /** @param path from this production down to the place; empty if the place is elsewhere */
    private void write(Production production, List<Item> path, List<StyledText> words) {
        List<Symbol> body = parser.ownBody(production);
        int dot = path.isEmpty() ? -1 : Math.min(path.get(0).dot(), body.size());
        if (parser.isRound(production)) {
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

    private void write(Symbol symbol, List<Item> path, List<StyledText> words) {
        if (!(symbol instanceof Nonterminal helper) || !grammar.isHelper(helper)) {
            words.add(hasEbnf || symbol.name().equals("•") ? spelling.inEbnf(symbol) : spelling.symbol(symbol));
        } else if (!grammar.isHelper(helper, Helper.Kind.SUFFIX)) {
            writeGroup(helper, path, words);
        } else if (path.isEmpty()) {
            words.add(StyledText.ELLIPSIS);
        } else {
            write(path.get(0).production(), path, words);
        }
    }

    private void writeGroup(Nonterminal helper, List<Item> path, List<StyledText> words) {
        List<String> brackets = switch (grammar.helper(helper).orElseThrow().kind()) {
            case OPTION -> List.of("[", "]");
            case LOOP -> List.of("{", "}");
            case REPEAT -> List.of("(", ")+");
            case GROUP, AGAIN, SUFFIX, TAIL -> List.of("(", ")");
        };
        String opener = brackets.get(0);
        for (Production production : parser.branches(helper)) {
            words.add(StyledText.code(opener));
            if (parser.ownBody(production).isEmpty()) {
                words.add(spelling.empty());
            }
            write(production, !path.isEmpty() && path.get(0).production().equals(production) ? path : List.of(), words);
            opener = "|";
        }
        words.add(StyledText.code(brackets.get(1)));
    }
}
