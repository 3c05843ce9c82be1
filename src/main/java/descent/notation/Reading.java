package descent.notation;

import descent.grammar.Lesson;
import descent.source.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What came of reading a grammar file.
 *
 * @param lesson present unless one of the diagnostics is an error
 * @param marks in the order of the text, also for a broken one
 * @param isForeign whether it departs from Descent's own notation, so that {@link Tidy} has work to do
 */
public record Reading(Optional<Lesson> lesson, List<Diagnostic> diagnostics, List<Mark> marks, boolean isForeign) {
    public Reading with(Diagnostic another) {
        return new Reading(
                lesson,
                Stream.concat(diagnostics.stream(), Stream.of(another))
                        .sorted(Diagnostic.BY_URGENCY)
                        .toList(),
                marks,
                isForeign);
    }
}
