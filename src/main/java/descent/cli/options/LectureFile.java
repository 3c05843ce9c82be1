package descent.cli.options;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.grammar.Conventions;
import descent.lecture.Lecture;
import descent.lecture.LectureReader;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Span;
import descent.source.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A lecture named on the command line. */
public record LectureFile(Path path, TextFile file) {
    /** Empty for any other file, and for one that cannot be read: reading it as a grammar says why. */
    public static Optional<LectureFile> at(Path path, EncodingOption encoding) {
        try {
            return LectureReader.isMarkdown(path)
                    ? Optional.of(new LectureFile(path, encoding.read(path)))
                            .filter(read ->
                                    LectureReader.isLecture(path, read.file().text()))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Fails with all its problems, if one of them is an error. */
    public Lecture lecture(Conventions conventions, Console console) throws CommandException {
        EncodingOption.guess(file).ifPresent(guess -> report(List.of(Diagnostic.note(Span.at(0), guess)), console));
        Lecture lecture = new LectureReader(Optional.of(path)).read(file.text(), conventions);
        if (lecture.problems().stream().anyMatch(Diagnostic::isError)) {
            report(lecture.problems(), console);
            throw new CommandException("");
        }
        return lecture;
    }

    public void report(List<Diagnostic> diagnostics, Console console) {
        GrammarFile.report(path, new LineIndex(file.text()), diagnostics, console);
    }
}
