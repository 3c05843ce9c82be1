package descent.picture;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.Node;
import descent.parser.Program;
import java.util.List;

/** Says why a peek chose as it did. */
final class ChoiceNarrator {
    private final Program program;
    private final Grammar grammar;
    private final Spelling spelling;
    private final Places places;

    ChoiceNarrator(Program program, Spelling spelling, Places places) {
        this.program = program;
        this.grammar = program.grammar();
        this.spelling = spelling;
        this.places = places;
    }

    Phrase explain(Node node, Token seen) {
        boolean peeks = spelling.conventions().code() == Conventions.Code.PEEK_EXPECT;
        Phrase opening = Phrase.prose(
                peeks ? "%s sees %s" : "The %s is %s",
                spelling.look(),
                seen.type().equals(Terminal.ERROR)
                        ? Phrase.prose("the stray character “%s”", Phrase.code(spelling.text(seen), Ink.ERROR))
                        : spelling.quoted(seen.type()));
        return Phrase.prose("%s, which %s", opening, reason(node, seen.type()));
    }

    private Phrase reason(Node node, Terminal seen) {
        Nonterminal head = (Nonterminal) node.symbol();
        Choice choice = node.choice().orElseThrow();
        Production taken = choice.taken();
        if (taken == null) {
            return noWay(node, head);
        }
        if (program.exit(head).isPresent()) {
            return loopOrOption(head, choice, taken);
        }
        Phrase chosen = places.alternative(taken);
        if (choice.isConflict()) {
            Production rival = choice.cell().stream()
                    .filter(p -> !p.equals(taken))
                    .findFirst()
                    .orElseThrow();
            String which =
                    program.ownBody(taken).isEmpty() || (grammar.isHelper(program.origin(head)) && !starts(taken, seen))
                            ? "first"
                            : "first non-empty";
            return Phrase.prose(
                    "fits both %s and %s: a conflict, so the parser takes the " + which + " alternative, %s",
                    chosen,
                    places.alternative(rival),
                    chosen);
        }
        boolean isWritten = !grammar.isHelper(program.origin(head));
        boolean isSuffix = grammar.isHelper(head, Helper.Kind.SUFFIX);
        if (!starts(taken, seen)) {
            return isWritten
                    ? Phrase.prose(
                            "is in FOLLOW(%s), so the rule is %s" + (isSuffix ? " and nothing more is read" : ""),
                            spelling.symbol(grammar.owner(head)),
                            chosen)
                    : Phrase.prose("can only follow the choice in brackets, so the parser takes %s", chosen);
        }
        String conclusion = !isWritten ? "branch" : chosen.plain().endsWith("…") ? "way to go on" : "rule";
        if (isSuffix) {
            return Phrase.prose("can only continue %s, so that is the " + conclusion, chosen);
        }
        List<Symbol> leaders = program.lowered().nullable().leaders(program.ownBody(taken));
        return leaders.get(0) instanceof Terminal || leaders.stream().anyMatch(grammar::isHelper)
                ? Phrase.prose("can only start %s, so that is the " + conclusion, chosen)
                : Phrase.prose(
                        "is in FIRST(%s), so the " + conclusion + " is %s",
                        spelling.body(leaders, spelling::symbol),
                        chosen);
    }

    private Phrase noWay(Node node, Nonterminal head) {
        if (grammar.isHelper(head, Helper.Kind.SUFFIX)) {
            String verb = program.lowered().nullable().of(head)
                    ? "can neither continue %s nor follow it"
                    : "cannot continue %s";
            return Phrase.prose(verb, places.rule(node.site()));
        }
        String andFollow = program.lowered().nullable().of(head) ? ", and cannot follow it either" : "";
        return Phrase.prose(
                "starts no alternative of %s" + andFollow,
                grammar.isHelper(head) ? places.group(head) : spelling.symbol(head));
    }

    private Phrase loopOrOption(Nonterminal head, Choice choice, Production taken) {
        boolean isOption = grammar.isHelper(head, Helper.Kind.OPTION);
        Phrase group = places.group(head);
        if (taken.body().isEmpty()) {
            return Phrase.prose("cannot start %s, so " + (isOption ? "that part is skipped" : "the loop ends"), group);
        }
        String effect = isOption ? "the parser reads that part" : "the loop goes round";
        if (!choice.isConflict()) {
            return Phrase.prose("can start %s, so " + effect, group);
        }
        boolean rivalIsExit = choice.cell().contains(program.exit(head).orElseThrow());
        String clash = rivalIsExit ? "can both start %s and follow it" : "starts several alternatives of %s";
        return Phrase.prose(
                clash + ": a conflict, so the parser takes the first non-empty alternative, %s",
                group,
                places.alternative(taken));
    }

    private boolean starts(Production production, Terminal seen) {
        return program.lowered().first().of(program.ownBody(production)).contains(seen);
    }
}
