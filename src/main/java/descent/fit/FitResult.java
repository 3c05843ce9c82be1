package descent.fit;

import descent.grammar.Lesson;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.source.QuickFix;
import java.util.List;
import java.util.Optional;

/**
 * The directives that a grammar lacks for some sample programs.
 *
 * @param proposals empty if the samples are accepted already, or have only mistakes of their own
 * @param edit puts them into the grammar's text; it changes nothing if there are none
 * @param error the first that remains after the edit, as the edited text was found to parse
 * @param budgetEnded whether the search gave up, so that the error may be no mistake
 * @param headline why the samples fail without the edit; empty if there are no proposals
 */
public record FitResult(
        List<Proposal> proposals, QuickFix.Edit edit, Optional<Rejection> error, boolean budgetEnded, String headline) {
    /**
     * Why a sample is not accepted.
     *
     * @param sample its index
     * @param offset in that sample's text
     */
    public record Rejection(int sample, int offset, String message) {}

    private static final int LONGEST_HINTED = 100_000;

    /** Takes any text, and can be cancelled. */
    public static FitResult of(String grammarText, List<String> samples) {
        return of(grammarText, LessonReader.read(grammarText), samples);
    }

    /** For a text that has been read already. */
    public static FitResult of(String grammarText, Reading reading, List<String> samples) {
        return reading.lesson()
                .map(lesson -> new Fitter(lesson, samples, Fitter.BUDGET).fit(grammarText, reading))
                .orElseGet(() -> nothing(Optional.of(new Rejection(0, 0, "The grammar cannot be read.")), false));
    }

    /**
     * The headline alone, if the input fails for want of tokens or a start symbol. It searches briefly, in the opening of a long input, leaves the strategy
     * aside, and verifies nothing.
     */
    public static Optional<String> hint(Lesson lesson, String input) {
        int lineEnd = input.lastIndexOf('\n', LONGEST_HINTED);
        String opening = input.length() <= LONGEST_HINTED
                ? input
                : input.substring(0, lineEnd > 0 ? lineEnd + 1 : LONGEST_HINTED);
        return new Fitter(lesson, List.of(opening), Fitter.BUDGET / 10).hint();
    }

    static FitResult nothing(Optional<Rejection> error, boolean budgetEnded) {
        return new FitResult(List.of(), new QuickFix.Edit(DirectiveInsertion.LABEL, List.of()), error, budgetEnded, "");
    }

    public boolean acceptsAll() {
        return error.isEmpty();
    }
}
