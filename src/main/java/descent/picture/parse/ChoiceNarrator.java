package descent.picture.parse;

import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.picture.StyledSpelling;
import descent.picture.code.DottedRules;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import java.util.List;
import java.util.Objects;

/** Says why a peek chose as it did. */
final class ChoiceNarrator {
    private final ParserDefinition parser;
    private final Grammar grammar;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;
    private final AdaptiveNarrator adaptive;

    ChoiceNarrator(ParserDefinition parser, StyledSpelling spelling, DottedRules dottedRules) {
        this.parser = parser;
        this.grammar = parser.grammar();
        this.spelling = spelling;
        this.dottedRules = dottedRules;
        adaptive = new AdaptiveNarrator(parser, spelling, dottedRules);
    }

    StyledText explain(Step.Peek peek) {
        boolean peeks = spelling.conventions().code() == Conventions.Code.PEEK_EXPECT;
        Token seen = peek.seen();
        StyledText token = seen.type().equals(Terminal.ERROR)
                ? StyledText.prose("the stray character “%s”", StyledText.code(spelling.text(seen), Ink.ERROR))
                : spelling.quoted(seen.type());
        StyledText sight = StyledText.prose(
                peeks ? "%s sees %s" : peek.distance() > 1 && adaptive.explains(peek) ? "the %s is %s" : "The %s is %s",
                spelling.look(peek.distance()),
                token);
        if (adaptive.explains(peek)) {
            return adaptive.explain(peek, sight);
        }
        Choice choice = peek.choice();
        Production taken = choice.taken();
        StyledText reason;
        if (taken == null && choice.isConflict()) {
            reason = StyledText.prose(
                    "fits both %s and %s, so the parser looks one token further",
                    dottedRules.option(choice.cell().get(0)),
                    dottedRules.option(choice.cell().get(1)));
        } else if (taken != null && parser.mistake(taken).isPresent()) {
            reason =
                    StyledText.prose("fits no alternative but the error production %s", dottedRules.alternative(taken));
        } else if (taken != null && choice.basis() == Choice.Basis.NONE_FITS) {
            reason = StyledText.prose(
                    "fits none of the rivals, so the parser takes %s and will meet the error there",
                    dottedRules.option(taken));
        } else if (taken != null
                && peek.distance() == 1
                && !choice.cell().isEmpty()
                && !parser.lowered().table().predict(taken).contains(seen.type())) {
            reason = StyledText.prose(
                    "fits here only by way of an error production, so the parser takes %s", dottedRules.option(taken));
        } else if (taken != null && peek.distance() > 1) {
            reason = StyledText.prose(
                    choice.isConflict()
                            ? "still does not decide: a conflict, so the parser takes %s"
                            : "rules out the others, so the parser takes %s",
                    dottedRules.option(taken));
        } else {
            reason = reason(peek.node(), choice, seen.type());
        }
        return StyledText.prose("%s, which %s", sight, reason);
    }

    StyledText explain(Step.Try attempt) {
        StyledText option =
                dottedRules.option(Objects.requireNonNull(attempt.choice().taken()));
        StyledText function =
                spelling.call(grammar.owner((Nonterminal) attempt.node().symbol()));
        return StyledText.prose(
                attempt.alternative() == 0
                        ? "%s does not look ahead, and simply tries %s first"
                        : "Back in %s, with the input rewound, the next thing to try is %s",
                function,
                option);
    }

    private StyledText reason(StackNode node, Choice choice, Terminal seen) {
        Nonterminal head = (Nonterminal) node.symbol();
        Production taken = choice.taken();
        if (taken == null || (choice.cell().isEmpty() && parser.policy().recovers())) {
            return noWay(node, head);
        }
        if (!parser.hasChoice(head)) {
            return StyledText.prose("is in FIRST(%s), so the guard lets it pass", spelling.symbol(head));
        }
        if (parser.exit(head).isPresent()) {
            return loopOrOption(head, choice, taken);
        }
        StyledText chosen = dottedRules.alternative(taken);
        if (choice.isConflict()) {
            Production rival = choice.cell().stream()
                    .filter(p -> !p.equals(taken))
                    .findFirst()
                    .orElseThrow();
            return StyledText.prose(
                    (choice.cell().size() == 2
                                    ? "fits both %s and %s"
                                    : "fits %s, %s and " + (choice.cell().size() - 2) + " more")
                            + ": a conflict, so the parser takes %s"
                            + (starts(taken, seen)
                                    ? ", the first that can "
                                            + (grammar.isHelper(head, Helper.Kind.SUFFIX) ? "go on" : "start")
                                            + " with it"
                                    : ""),
                    chosen,
                    dottedRules.alternative(rival),
                    chosen);
        }
        boolean isWritten = !parser.isInBrackets(head);
        boolean isSuffix = grammar.isHelper(head, Helper.Kind.SUFFIX);
        if (!starts(taken, seen) && parser.tail(grammar.owner(head)).isPresent() && isWritten) {
            return StyledText.prose(
                    "can only come after a whole %s, so the rule is %s", spelling.symbol(grammar.owner(head)), chosen);
        }
        if (!starts(taken, seen)) {
            return isWritten
                    ? StyledText.prose(
                            "is in FOLLOW(%s), so the rule is %s" + (isSuffix ? " and nothing more is read" : ""),
                            spelling.symbol(grammar.owner(head)),
                            chosen)
                    : StyledText.prose("can only follow the choice in brackets, so the parser takes %s", chosen);
        }
        String conclusion = !isWritten ? "branch" : chosen.plain().endsWith("…") ? "way to go on" : "rule";
        if (isSuffix) {
            return StyledText.prose("can only continue %s, so that is the " + conclusion, chosen);
        }
        if (!isWritten
                && parser.ownBody(taken).size() == 1
                && parser.ownBody(taken).get(0) instanceof Terminal) {
            return StyledText.prose("is one of the choices in brackets, so the parser will take it");
        }
        List<Symbol> leaders = parser.lowered().nullable().leaders(parser.ownBody(taken));
        return leaders.get(0) instanceof Terminal || leaders.stream().anyMatch(grammar::isHelper)
                ? StyledText.prose("can only start %s, so that is the " + conclusion, chosen)
                : StyledText.prose(
                        "is in FIRST(%s), so the " + conclusion + " is %s",
                        spelling.body(leaders, spelling::symbol),
                        chosen);
    }

    private StyledText noWay(StackNode node, Nonterminal head) {
        if (grammar.isHelper(head, Helper.Kind.SUFFIX)) {
            String verb = parser.lowered().nullable().of(head)
                    ? "can neither continue %s nor follow it"
                    : "cannot continue %s";
            return StyledText.prose(verb, dottedRules.rule(node.site()));
        }
        if (!parser.hasChoice(head)) {
            return StyledText.prose("is not in FIRST(%s), so the guard stops it", spelling.symbol(head));
        }
        String andFollow = parser.lowered().nullable().of(head) ? ", and cannot follow it either" : "";
        return StyledText.prose(
                "starts no alternative of %s" + andFollow,
                grammar.isHelper(head) ? dottedRules.group(head) : spelling.symbol(head));
    }

    private StyledText loopOrOption(Nonterminal head, Choice choice, Production taken) {
        boolean isOption = grammar.isHelper(head, Helper.Kind.OPTION);
        StyledText group = dottedRules.group(head);
        if (taken.body().isEmpty()) {
            return StyledText.prose(
                    "cannot start %s, so " + (isOption ? "that part is skipped" : "the loop ends"), group);
        }
        String effect = isOption ? "the parser reads that part" : "the loop goes round";
        if (!choice.isConflict()) {
            return StyledText.prose("can start %s, so " + effect, group);
        }
        boolean rivalIsExit = choice.cell().contains(parser.exit(head).orElseThrow());
        String clash = rivalIsExit ? "can both start %s and follow it" : "starts several alternatives of %s";
        return StyledText.prose(
                clash + ": a conflict, so the parser takes %s, the first that can start with it",
                group,
                dottedRules.alternative(taken));
    }

    private boolean starts(Production production, Terminal seen) {
        return parser.lowered().first().of(parser.ownBody(production)).contains(seen);
    }
}
