package descent.cli.options;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.grammar.Lesson;
import descent.notation.LessonReader;
import descent.notation.remarks.Reading;
import descent.source.Diagnostic;
import descent.source.FileErrors;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.Span;
import descent.source.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A grammar file named on the command line. One that cannot be opened is a reading with one error. */
public record GrammarFile(Path path, String text, LineIndex lines, Reading reading) {
    /** More messages than this about one file help nobody. */
    private static final int MOST_MESSAGES = 50;

    public static GrammarFile read(Path path, EncodingOption encoding) {
        try {
            TextFile file = encoding.read(path);
            Reading reading = LessonReader.read(file.text());
            return new GrammarFile(
                    path,
                    file.text(),
                    new LineIndex(file.text()),
                    EncodingOption.guess(file)
                            .map(guess -> reading.with(Diagnostic.note(Span.at(0), guess)))
                            .orElse(reading));
        } catch (IOException problem) {
            Diagnostic error =
                    Diagnostic.error(Span.at(0), "The file cannot be read: " + FileErrors.cause(problem) + ".");
            return new GrammarFile(
                    path, "", new LineIndex(""), new Reading(Optional.empty(), List.of(error), List.of(), false));
        }
    }

    /** Reports how the file was read, and gives what is in it. */
    public Lesson lesson(Console console) throws CommandException {
        report(reading.diagnostics(), console);
        return reading.lesson().orElseThrow(() -> new CommandException(""));
    }

    public void report(List<Diagnostic> diagnostics, Console console) {
        report(path, lines, diagnostics, console);
    }

    static void report(Path path, LineIndex lines, List<Diagnostic> diagnostics, Console console) {
        diagnostics.stream().limit(MOST_MESSAGES).forEach(diagnostic -> {
            LineIndex.Position at = lines.position(diagnostic.span().start());
            console.complain(path + ":" + at.line() + ":" + at.column() + ": "
                    + diagnostic.severity().label() + ": " + diagnostic.message());
        });
        if (diagnostics.size() > MOST_MESSAGES) {
            console.complain(path + ": and " + Prose.count((long) diagnostics.size() - MOST_MESSAGES, "more message"));
        }
    }
}
