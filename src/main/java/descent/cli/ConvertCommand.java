package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.grammar.Lesson;
import descent.notation.writing.JflapWriter;
import descent.notation.writing.Tidy;
import descent.source.Diagnostic;
import descent.source.RefusalException;
import descent.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Prints a grammar in Descent's own notation, or as a JFLAP file.")
final class ConvertCommand implements Callable<Integer> {
    /** What can be written. */
    enum Notation {
        GRAMMAR,
        JFLAP
    }

    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description = "The grammar, in any notation that Descent reads. It is not changed.")
    private Path path = Path.of("");

    @Option(names = "--to", paramLabel = "NOTATION", description = "grammar (the default) or jflap.")
    private Notation notation = Notation.GRAMMAR;

    @Option(names = "--output", paramLabel = "OUT", description = "Write it to this file.")
    private @Nullable Path output;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        GrammarFile file = GrammarFile.read(path, encoding);
        Lesson lesson = file.lesson(console);
        try {
            if (notation == Notation.GRAMMAR) {
                console.deliver(Tidy.of(file.text()), output);
            } else {
                JflapWriter jflap = JflapWriter.of(lesson);
                console.deliver(jflap.xml(), output);
                file.report(
                        jflap.losses().stream()
                                .map(loss -> Diagnostic.note(Span.at(0), loss))
                                .toList(),
                        console);
            }
            return ExitStatus.DONE;
        } catch (RefusalException refusal) {
            file.report(List.of(Diagnostic.error(Span.at(0), String.valueOf(refusal.getMessage()))), console);
            return ExitStatus.NOT_ACCEPTED;
        }
    }
}
