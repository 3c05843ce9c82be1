package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.TransformOptions;
import descent.grammar.Lesson;
import descent.source.Diagnostic;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "transform",
        description = "Prints the grammar file, transformed. Exits with 1 if that could not be done, or not wholly.")
final class TransformCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The grammar file, which is not changed.")
    private Path path = Path.of("");

    @Mixin
    private TransformOptions transform = new TransformOptions();

    @Option(names = "--output", paramLabel = "OUT", description = "Write it to this file.")
    private @Nullable Path output;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    TransformCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        TransformRequest chosen = transform.request();
        GrammarFile file = GrammarFile.read(path, encoding);
        Lesson lesson = file.lesson(console);
        Transformation transformation = Transformation.of(file.text(), chosen);
        console.deliver(transformation.text() + (transformation.text().endsWith("\n") ? "" : "\n"), output);
        transformation
                .trouble()
                .ifPresent(trouble -> file.report(
                        List.of(Diagnostic.error(lesson.rules().get(0).headSpan(), trouble)), console));
        return transformation.trouble().isPresent() ? ExitStatus.NOT_ACCEPTED : ExitStatus.DONE;
    }
}
