package descent.picture.parse;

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
import descent.parser.Step;
import descent.picture.Conventions;
import descent.picture.Spelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import java.util.List;
import java.util.Objects;

/** Says why a peek chose as it did. */
final class ChoiceNarrator {
    private final Program program;
    private final Grammar grammar;
    private final Spelling spelling;
    private final Places places;
    private final AdaptiveNarrator adaptive;

    ChoiceNarrator(Program program, Spelling spelling, Places places) {
        this.program = program;
        this.grammar = program.grammar();
        this.spelling = spelling;
        this.places = places;
        adaptive = new AdaptiveNarrator(program, spelling, places);
    }

    Phrase explain(Step.Peek peek) {
        boolean peeks = spelling.conventions().code() == Conventions.Code.PEEK_EXPECT;
        Token seen = peek.seen();
        Phrase token = seen.type().equals(Terminal.ERROR)
                ? Phrase.prose("the stray character “%s”", Phrase.code(spelling.text(seen), Ink.ERROR))
                : spelling.quoted(seen.type());
        Phrase sight = Phrase.prose(
                peeks ? "%s sees %s" : peek.distance() > 1 && adaptive.explains(peek) ? "the %s is %s" : "The %s is %s",
                spelling.look(peek.distance()),
                token);
        if (adaptive.explains(peek)) {
            return adaptive.explain(peek, sight);
        }
        Choice choice = peek.choice();
        Production taken = choice.taken();
        Phrase reason;
        if (taken == null && choice.isConflict()) {
            reason = Phrase.prose(
                    "fits both %s and %s, so the parser looks one token further",
                    places.option(choice.cell().get(0)),
                    places.option(choice.cell().get(1)));
        } else if (taken != null && program.mistake(taken).isPresent()) {
            reason = Phrase.prose("fits no alternative but the error production %s", places.alternative(taken));
        } else if (taken != null && choice.basis() == Choice.Basis.NONE_FITS) {
            reason = Phrase.prose(
                    "fits none of the rivals, so the parser takes %s and will meet the error there",
                    places.option(taken));
        } else if (taken != null
                && peek.distance() == 1
                && !choice.cell().isEmpty()
                && !program.lowered().table().predict(taken).contains(seen.type())) {
            reason = Phrase.prose(
                    "fits here only by way of an error production, so the parser takes %s", places.option(taken));
        } else if (taken != null && peek.distance() > 1) {
            reason = Phrase.prose(
                    choice.isConflict()
                            ? "still does not decide: a conflict, so the parser takes %s"
                            : "rules out the others, so the parser takes %s",
                    places.option(taken));
        } else {
            reason = reason(peek.node(), choice, seen.type());
        }
        return Phrase.prose("%s, which %s", sight, reason);
    }

    Phrase explain(Step.Try attempt) {
        Phrase option = places.option(Objects.requireNonNull(attempt.choice().taken()));
        Phrase function =
                spelling.call(grammar.owner((Nonterminal) attempt.node().symbol()));
        return Phrase.prose(
                attempt.alternative() == 0
                        ? "%s does not look ahead, and simply tries %s first"
                        : "Back in %s, with the input rewound, the next thing to try is %s",
                function,
                option);
    }

    private Phrase reason(Node node, Choice choice, Terminal seen) {
        Nonterminal head = (Nonterminal) node.symbol();
        Production taken = choice.taken();
        if (taken == null || (choice.cell().isEmpty() && program.policy().recovers())) {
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
        boolean isWritten = !program.isInBrackets(head);
        boolean isSuffix = grammar.isHelper(head, Helper.Kind.SUFFIX);
        if (!starts(taken, seen) && program.tail(grammar.owner(head)).isPresent() && isWritten) {
            return Phrase.prose(
                    "can only come after a whole %s, so the rule is %s", spelling.symbol(grammar.owner(head)), chosen);
        }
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
