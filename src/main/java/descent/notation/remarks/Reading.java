package descent.notation.remarks;

import descent.grammar.Lesson;
import descent.source.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * What came of reading a grammar file.
 *
 * @param lesson present unless one of the diagnostics is an error
 * @param diagnostics the one that matters most first; the doubt is among them
 * @param highlights in the order of the text, also for a broken one
 * @param isForeign whether it departs from Descent's own notation, so that {@code Tidy} has work to do
 * @param doubt why the lesson is probably not what its author meant
 */
public record Reading(
        Optional<Lesson> lesson,
        List<Diagnostic> diagnostics,
        List<Highlight> highlights,
        boolean isForeign,
        Optional<Doubt> doubt) {
    public Reading(
            Optional<Lesson> lesson, List<Diagnostic> diagnostics, List<Highlight> highlights, boolean isForeign) {
        this(lesson, diagnostics, highlights, isForeign, Optional.empty());
    }

    public boolean isDoubtful() {
        return doubt.isPresent();
    }

    public Reading with(Diagnostic another) {
        return new Reading(lesson, rankedWith(List.of(another)), highlights, isForeign, doubt);
    }

    /** The remarks on the reading and those on the grammar that was read, in one list. */
    public List<Diagnostic> rankedWith(List<Diagnostic> findings) {
        return RemarkRanking.of(doubt, diagnostics, findings);
    }
}
