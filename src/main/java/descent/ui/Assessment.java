package descent.ui;

import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.notation.Doubt;
import descent.notation.LessonReader;
import descent.notation.Mark;
import descent.notation.Reading;
import descent.parser.Checkup;
import descent.parser.Program;
import descent.parser.Review;
import descent.picture.Conventions;
import descent.source.Diagnostic;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What Descent makes of one version of the editor's text.
 *
 * @param program present unless the text is broken
 * @param isSealed whether all that an exercise could ask for has been taken out
 */
record Assessment(
        String text,
        List<Mark> marks,
        List<Diagnostic> problems,
        Review.Verdict verdict,
        Optional<Doubt> doubt,
        Optional<Program> program,
        boolean isForeign,
        List<Checkup> checkups,
        boolean isSealed) {
    static final Assessment NONE = new Assessment(
            "",
            List.of(),
            List.of(),
            new Review.Verdict(Review.Standing.LL1, "", ""),
            Optional.empty(),
            Optional.empty(),
            false,
            List.of(),
            false);

    /** The parser of the assessment before is kept if the text is the same. */
    static Assessment of(String text, Assessment before, Optional<Policy> chosen, Conventions conventions) {
        Reading reading = LessonReader.read(text);
        Optional<Program> program = before.program()
                .filter(known -> before.text().equals(text))
                .or(() -> reading.lesson().map(Program::new));
        Optional<Review> review = program.map(readable -> new Review(
                readable,
                chosen.orElse(readable.lesson().policy()),
                conventions.end().sign()));
        List<Diagnostic> problems =
                reading.rankedWith(review.map(Review::problems).orElse(List.of()));
        Review.Verdict verdict = review.map(Review::verdict)
                .orElse(new Review.Verdict(Review.Standing.TROUBLED, "The grammar cannot be read.", ""));
        return new Assessment(
                text,
                reading.marks(),
                problems,
                verdict,
                reading.doubt(),
                program,
                reading.isForeign(),
                review.map(Review::checkups).orElse(List.of()),
                false);
    }

    static Assessment failed(String text, Throwable problem) {
        String cause = problem instanceof OutOfMemoryError
                ? "It ran out of memory: try a shorter input."
                : Worker.bug(problem);
        return new Assessment(
                text,
                List.of(),
                List.of(),
                new Review.Verdict(Review.Standing.TROUBLED, "Descent could not run this.", cause),
                Optional.empty(),
                Optional.empty(),
                false,
                List.of(),
                false);
    }

    /** Only how the text was read. */
    Assessment sealed() {
        return program.isEmpty()
                ? this
                : new Assessment(
                        text,
                        marks,
                        problems.stream()
                                .filter(problem -> problem.severity() == Diagnostic.Severity.NOTE)
                                .toList(),
                        new Review.Verdict(
                                Review.Standing.PARSES_AS_WRITTEN, "The verdict is hidden while you practise.", ""),
                        Optional.empty(),
                        program,
                        isForeign,
                        List.of(),
                        true);
    }

    /** An input that fails is underlined like any problem, but listed among the inputs. */
    List<Diagnostic> listedProblems() {
        Set<Span> inputs =
                checkups.stream().map(checkup -> checkup.expectation().span()).collect(Collectors.toSet());
        return problems.stream()
                .filter(problem -> !inputs.contains(problem.span()))
                .toList();
    }

    Optional<Lesson> lesson() {
        return program.map(Program::lesson);
    }
}
