package descent.picture.parse;

import descent.grammar.Helper;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.Choice;
import descent.parser.OperatorLevels;
import descent.parser.ParserDefinition;
import descent.parser.strategy.PrecedenceClimbing;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.picture.StyledSpelling;
import descent.picture.code.DottedRules;
import descent.picture.drawing.StyledText;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says why an adaptive parser chose as it did, where it looked ahead or was in the loop for a rule's left recursion. */
final class AdaptiveNarrator {
    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;

    AdaptiveNarrator(ParserDefinition parser, StyledSpelling spelling, DottedRules dottedRules) {
        this.parser = parser;
        this.spelling = spelling;
        this.dottedRules = dottedRules;
    }

    /** Any other peek is one that a predictive parser makes too. */
    boolean explains(Step.Peek peek) {
        Production taken = peek.choice().taken();
        return parser.policy().adapts()
                && (peek.choice().basis() != Choice.Basis.TABLE
                        || (isLoop(peek)
                                && taken != null
                                && parser.mistake(taken).isEmpty()));
    }

    /** @param sight as in "peek(2) sees ID" */
    StyledText explain(Step.Peek peek, StyledText sight) {
        StyledText clause = StyledText.prose("%s, %s", sight, reason(peek));
        return peek.distance() == 1 ? clause : StyledText.prose("The parser must look further: %s", clause);
    }

    private StyledText reason(Step.Peek peek) {
        Choice choice = peek.choice();
        Production taken = choice.taken();
        Production rival = choice.rival();
        if (choice.basis() == Choice.Basis.NONASSOCIATIVE) {
            return StyledText.prose("which has the level of the operator before it, and that level does not associate");
        }
        if (taken == null || (choice.cell().isEmpty() && parser.policy().recovers())) {
            return StyledText.prose("which neither this call nor any of its callers can take");
        }
        if (choice.basis() == Choice.Basis.NONE_FITS) {
            return StyledText.prose(
                    "which fits no alternative, so the parser settles for %s and will meet the error there",
                    dottedRules.option(taken));
        }
        if (rival != null && choice.basis() == Choice.Basis.AMBIGUITY) {
            return ambiguity(peek, taken, rival);
        }
        if (rival != null && peek.distance() > 1) {
            return StyledText.prose(
                    choice.basis() == Choice.Basis.PRECEDENCE
                            ? "which does not rule out %s either, so the levels decide for %s"
                            : "which rules out %s and leaves only %s",
                    dottedRules.option(rival),
                    dottedRules.option(taken));
        }
        if (isLoop(peek)) {
            return loop(peek, taken, rival);
        }
        return StyledText.prose(
                starts(taken, peek.seen().type())
                        ? "which nothing that waits on the stack could take, so the choice is %s"
                        : "which only what waits on the stack can take, so the choice is %s",
                dottedRules.option(taken));
    }

    private StyledText ambiguity(Step.Peek peek, Production taken, Production rival) {
        String outcome;
        if (isLoop(peek) && taken.body().isEmpty()) {
            outcome = "with no precedence declared, the operators group to the left and the loop ends";
        } else if (taken.index() < rival.index()
                && parser.ownBody(taken).isEmpty() == parser.ownBody(rival).isEmpty()) {
            outcome = "the earlier alternative wins";
        } else {
            outcome = "the innermost call takes the token, as an else goes to the nearest if";
        }
        return StyledText.prose(
                "which " + (peek.distance() > 1 ? "still " : "") + "fits both %s and %s: the grammar is ambiguous, so "
                        + outcome,
                dottedRules.option(taken),
                dottedRules.option(rival));
    }

    private StyledText loop(Step.Peek peek, Production taken, @Nullable Production rival) {
        StackNode call = peek.node().parent();
        StyledText rule = spelling.symbol(call.symbol());
        Production round = taken.body().isEmpty() ? rival : taken;
        if (round == null) {
            return StyledText.prose("which continues no left-recursive alternative of %s, so the loop ends", rule);
        }
        OperatorLevels levels = parser.levels();
        PrecedenceClimbing climbing = new PrecedenceClimbing(parser);
        Precedence.Level level = levels.level(round, peek.seen().type())
                .filter(declared -> levels.takesLevel(call.symbol()))
                .orElse(null);
        String grouping = level != null
                        && climbing.operand(call)
                                .flatMap(OperatorLevels.Operand::level)
                                .equals(Optional.of(level))
                ? ", since that level groups to the "
                        + level.associativity().name().toLowerCase(Locale.ROOT)
                : "";
        String comparison = level == null ? "" : "whose level " + level.number() + " is ";
        if (taken.body().isEmpty()) {
            return StyledText.prose(comparison + "below this call's " + climbing.level(call)
                    + ", so the loop ends and leaves it to the caller" + grouping);
        }
        if (level != null && level.number() >= climbing.level(call)) {
            return StyledText.prose(
                    comparison + "at least this call's " + climbing.level(call) + ", so the loop goes round for %s"
                            + grouping,
                    dottedRules.alternative(taken));
        }
        return StyledText.prose(
                "which continues %s"
                        + (level == null ? "" : " and which no caller could take")
                        + ", so the loop goes round, and a new %s grows above the one so far",
                dottedRules.alternative(taken),
                rule);
    }

    private boolean isLoop(Step.Peek peek) {
        return parser.grammar().isHelper(peek.node().symbol(), Helper.Kind.TAIL);
    }

    private boolean starts(Production production, Terminal token) {
        return parser.lowered().first().of(production.body()).contains(token);
    }
}
