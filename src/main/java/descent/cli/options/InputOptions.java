package descent.cli.options;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.grammar.Lesson;
import descent.source.FileErrors;
import descent.source.LineIndex;
import descent.source.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the text to parse comes from. With none of these options, it is the lesson's first input. */
public final class InputOptions {
    /** One text to parse, and the file and line at which it starts. */
    public record Input(String text, String origin, int firstLine) {
        public String place(int offset) {
            LineIndex.Position at = new LineIndex(text).position(offset);
            return origin + ":" + (firstLine + at.line() - 1) + ":" + at.column();
        }
    }

    @Option(
            names = "--input",
            paramLabel = "TEXT",
            description = "The text to parse. The default is the file's first %%input.")
    private @Nullable String text;

    @Option(names = "--input-file", paramLabel = "F", description = "Parse this file's text.")
    private @Nullable Path file;

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public boolean isGiven() {
        return text != null || file != null;
    }

    public Input resolve(Lesson lesson, EncodingOption encoding, Console console) throws CommandException {
        if (text != null && file != null) {
            throw new CommandException("descent: error: give either --input or --input-file, not both.");
        }
        if (file != null) {
            return whole(file, encoding, console);
        }
        if (text == null && lesson.inputs().isEmpty()) {
            throw new CommandException(
                    "descent: error: there is nothing to parse. Give --input TEXT, or add an %input line to the grammar.");
        }
        return new Input(text == null ? lesson.firstInput() : text, "input", 1);
    }

    public static Input whole(Path file, EncodingOption encoding, Console console) throws CommandException {
        return new Input(read(file, encoding, console), file.toString(), 1);
    }

    public static List<Input> eachLine(Path file, EncodingOption encoding, Console console) throws CommandException {
        List<String> lines = read(file, encoding, console).lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Input(lines.get(i), file.toString(), i + 1))
                .toList();
    }

    private static String read(Path file, EncodingOption encoding, Console console) throws CommandException {
        try {
            TextFile source = encoding.read(file);
            EncodingOption.guess(source).ifPresent(guess -> console.complain(file + ":1:1: note: " + guess));
            return source.text();
        } catch (IOException problem) {
            throw new CommandException(
                    file + ":1:1: error: The file cannot be read: " + FileErrors.cause(problem) + ".");
        }
    }
}
