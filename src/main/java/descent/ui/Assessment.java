package descent.ui;

import descent.grammar.Lesson;
import descent.notation.LessonReader;
import descent.notation.Mark;
import descent.notation.Reading;
import descent.parser.Program;
import descent.parser.Review;
import descent.picture.Conventions;
import descent.source.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What Descent makes of one version of the editor's text.
 *
 * @param program present unless the text is broken
 */
record Assessment(
        String text,
        List<Mark> marks,
        List<Diagnostic> problems,
        Review.Verdict verdict,
        Optional<Program> program,
        boolean isForeign) {
    static final Assessment NONE = new Assessment(
            "", List.of(), List.of(), new Review.Verdict(Review.Standing.LL1, "", ""), Optional.empty(), false);

    /** The parser of the assessment before is kept if the text is the same. */
    static Assessment of(String text, Assessment before, Conventions conventions) {
        Reading reading = LessonReader.read(text);
        Optional<Program> program = before.program()
                .filter(known -> before.text().equals(text))
                .or(() -> reading.lesson().map(Program::new));
        Optional<Review> review =
                program.map(readable -> new Review(readable, conventions.end().sign()));
        List<Diagnostic> problems = Stream.concat(
                        reading.diagnostics().stream(), review.stream().flatMap(r -> r.problems().stream()))
                .sorted(Diagnostic.BY_URGENCY)
                .toList();
        Review.Verdict verdict = review.map(Review::verdict)
                .orElse(new Review.Verdict(Review.Standing.TROUBLED, "The grammar cannot be read.", ""));
        return new Assessment(text, reading.marks(), problems, verdict, program, reading.isForeign());
    }

    static Assessment failed(String text, Throwable problem) {
        String cause = problem instanceof OutOfMemoryError
                ? "It ran out of memory: try a shorter input."
                : "This is a bug in Descent: " + problem;
        return new Assessment(
                text,
                List.of(),
                List.of(),
                new Review.Verdict(Review.Standing.TROUBLED, "Descent could not run this.", cause),
                Optional.empty(),
                false);
    }

    Optional<Lesson> lesson() {
        return program.map(Program::lesson);
    }
}
