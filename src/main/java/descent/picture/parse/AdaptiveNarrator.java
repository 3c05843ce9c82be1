package descent.picture.parse;

import descent.grammar.Helper;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.Choice;
import descent.parser.Climbing;
import descent.parser.Node;
import descent.parser.Program;
import descent.parser.Step;
import descent.picture.Spelling;
import descent.picture.drawing.Phrase;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says why an adaptive parser chose as it did, where it looked ahead or was in the loop for a rule's left recursion. */
final class AdaptiveNarrator {
    private final Program program;
    private final Spelling spelling;
    private final Places places;

    AdaptiveNarrator(Program program, Spelling spelling, Places places) {
        this.program = program;
        this.spelling = spelling;
        this.places = places;
    }

    /** Any other peek is one that a predictive parser makes too. */
    boolean explains(Step.Peek peek) {
        Production taken = peek.choice().taken();
        return program.policy().adapts()
                && (peek.choice().basis() != Choice.Basis.TABLE
                        || (isLoop(peek)
                                && taken != null
                                && program.mistake(taken).isEmpty()));
    }

    /** @param sight as in "peek(2) sees ID" */
    Phrase explain(Step.Peek peek, Phrase sight) {
        Phrase clause = Phrase.prose("%s, %s", sight, reason(peek));
        return peek.distance() == 1 ? clause : Phrase.prose("The parser must look further: %s", clause);
    }

    private Phrase reason(Step.Peek peek) {
        Choice choice = peek.choice();
        Production taken = choice.taken();
        Production rival = choice.rival();
        if (choice.basis() == Choice.Basis.NONASSOCIATIVE) {
            return Phrase.prose("which has the level of the operator before it, and that level does not associate");
        }
        if (taken == null || (choice.cell().isEmpty() && program.policy().recovers())) {
            return Phrase.prose("which neither this call nor any of its callers can take");
        }
        if (choice.basis() == Choice.Basis.NONE_FITS) {
            return Phrase.prose(
                    "which fits no alternative, so the parser settles for %s and will meet the error there",
                    places.option(taken));
        }
        if (rival != null && choice.basis() == Choice.Basis.AMBIGUITY) {
            return ambiguity(peek, taken, rival);
        }
        if (rival != null && peek.distance() > 1) {
            return Phrase.prose(
                    choice.basis() == Choice.Basis.PRECEDENCE
                            ? "which does not rule out %s either, so the levels decide for %s"
                            : "which rules out %s and leaves only %s",
                    places.option(rival),
                    places.option(taken));
        }
        if (isLoop(peek)) {
            return loop(peek, taken, rival);
        }
        return Phrase.prose(
                starts(taken, peek.seen().type())
                        ? "which nothing that waits on the stack could take, so the choice is %s"
                        : "which only what waits on the stack can take, so the choice is %s",
                places.option(taken));
    }

    private Phrase ambiguity(Step.Peek peek, Production taken, Production rival) {
        String outcome;
        if (isLoop(peek) && taken.body().isEmpty()) {
            outcome = "with no precedence declared, the operators group to the left and the loop ends";
        } else if (taken.index() < rival.index()
                && program.ownBody(taken).isEmpty() == program.ownBody(rival).isEmpty()) {
            outcome = "the earlier alternative wins";
        } else {
            outcome = "the innermost call takes the token, as an else goes to the nearest if";
        }
        return Phrase.prose(
                "which " + (peek.distance() > 1 ? "still " : "") + "fits both %s and %s: the grammar is ambiguous, so "
                        + outcome,
                places.option(taken),
                places.option(rival));
    }

    private Phrase loop(Step.Peek peek, Production taken, @Nullable Production rival) {
        Node call = peek.node().parent();
        Phrase rule = spelling.symbol(call.symbol());
        Production round = taken.body().isEmpty() ? rival : taken;
        if (round == null) {
            return Phrase.prose("which continues no left-recursive alternative of %s, so the loop ends", rule);
        }
        Climbing climbing = program.climbing();
        Precedence.Level level = climbing.level(round, peek.seen().type())
                .filter(declared -> climbing.takesLevel(call.symbol()))
                .orElse(null);
        String grouping = level != null
                        && climbing.of(call).flatMap(Climbing.Operand::level).equals(Optional.of(level))
                ? ", since that level groups to the "
                        + level.associativity().name().toLowerCase(Locale.ROOT)
                : "";
        String comparison = level == null ? "" : "whose level " + level.number() + " is ";
        if (taken.body().isEmpty()) {
            return Phrase.prose(comparison + "below this call's " + climbing.level(call)
                    + ", so the loop ends and leaves it to the caller" + grouping);
        }
        if (level != null && level.number() >= climbing.level(call)) {
            return Phrase.prose(
                    comparison + "at least this call's " + climbing.level(call) + ", so the loop goes round for %s"
                            + grouping,
                    places.alternative(taken));
        }
        return Phrase.prose(
                "which continues %s"
                        + (level == null ? "" : " and which no caller could take")
                        + ", so the loop goes round, and a new %s grows above the one so far",
                places.alternative(taken),
                rule);
    }

    private boolean isLoop(Step.Peek peek) {
        return program.grammar().isHelper(peek.node().symbol(), Helper.Kind.TAIL);
    }

    private boolean starts(Production production, Terminal token) {
        return program.lowered().first().of(production.body()).contains(token);
    }
}
