package descent.notation;

import descent.grammar.Lesson;
import descent.source.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * What came of reading a grammar file.
 *
 * @param lesson present unless one of the diagnostics is an error
 * @param marks in the order of the text, also for a broken one
 */
public record Reading(Optional<Lesson> lesson, List<Diagnostic> diagnostics, List<Mark> marks) {}
