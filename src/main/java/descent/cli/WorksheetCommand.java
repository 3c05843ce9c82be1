package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.options.ConventionOptions;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.InputOptions;
import descent.export.worksheet.Worksheet;
import descent.export.worksheet.WorksheetFiles;
import descent.grammar.Lesson;
import descent.parser.ParserDefinition;
import descent.source.RefusalException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "worksheet",
        description = "Writes blank sets, table and trace to work on paper, and an answer key beside them.")
final class WorksheetCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The grammar file.")
    private Path file = Path.of("");

    @Option(
            names = "--output",
            required = true,
            paramLabel = "OUT",
            description = "A .pdf or .tex file. The key is OUT-key.pdf or OUT-key.tex.")
    private Path output = Path.of("");

    @Option(
            names = "--part",
            split = ",",
            paramLabel = "PART",
            description = "Any of sets, table and trace. The default is all, or the first two if there is no input.")
    private List<Worksheet.Part> parts = List.of();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private ConventionOptions conventions = new ConventionOptions();

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    WorksheetCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        Lesson lesson = GrammarFile.read(file, encoding).lesson(console);
        Set<Worksheet.Part> chosen = !parts.isEmpty()
                ? EnumSet.copyOf(parts)
                : input.isGiven() || !lesson.inputs().isEmpty()
                        ? EnumSet.allOf(Worksheet.Part.class)
                        : EnumSet.of(Worksheet.Part.SETS, Worksheet.Part.TABLE);
        String text = chosen.contains(Worksheet.Part.TRACE)
                ? input.resolve(lesson, encoding, console).text()
                : "";
        try {
            WorksheetFiles.write(
                    Worksheet.of(new ParserDefinition(lesson), text, chosen, conventions.conventions()), output);
        } catch (RefusalException refusal) {
            throw new CommandException(output + ": error: " + refusal.getMessage());
        } catch (IOException problem) {
            throw CommandException.cannotWrite(output, problem);
        }
        console.out().println("Wrote " + output + " and " + WorksheetFiles.keyOf(output));
        return ExitStatus.DONE;
    }
}
