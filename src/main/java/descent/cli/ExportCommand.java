package descent.cli;

import descent.export.Export;
import descent.export.Refusal;
import descent.export.StepRange;
import descent.parser.Program;
import descent.picture.Conventions;
import descent.picture.Palette;
import descent.picture.Story;
import descent.picture.ViewKind;
import descent.source.FileTrouble;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Draws steps of a parse as PNG files. Needs no display.")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The grammar file.")
    private Path file = Path.of("");

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--view",
            split = ",",
            paramLabel = "VIEW",
            description =
                    "Any of tape, code, tree, derivation, trace, calls, pda, table and sentence. The default is tape,tree,calls,pda,sentence.")
    private List<ViewKind> views = List.of();

    @Option(
            names = "--steps",
            paramLabel = "STEPS",
            description = "all, last (the default), a number N, or a range A-B.")
    private String steps = "last";

    @Option(names = "--theme", paramLabel = "THEME", description = "light (the default) or dark.")
    private Palette theme = Palette.LIGHT;

    @Option(
            names = "--output",
            required = true,
            paramLabel = "OUT",
            description = "The file to write. Several steps become OUT-001.png and so on.")
    private Path output = Path.of("");

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws Failure {
        System.setProperty("java.awt.headless", "true");
        Program program = GrammarFile.read(file).program(console);
        Story story = new Story(program.run(input.resolve(program.lesson()).text()), Conventions.USUAL);
        try {
            Export export = new Export(
                    story,
                    views.isEmpty() ? ViewKind.usual() : EnumSet.copyOf(views),
                    StepRange.parse(steps, story.length()).all(),
                    theme);
            List<Path> written = export.write(output);
            console.out()
                    .println("Wrote " + written.get(0)
                            + (written.size() > 1 ? " to " + written.get(written.size() - 1) : ""));
            return Status.DONE;
        } catch (Refusal refusal) {
            throw new Failure(output + ": error: " + refusal.getMessage());
        } catch (IOException problem) {
            throw new Failure(output + ": error: The file cannot be written: " + FileTrouble.cause(problem) + ".");
        }
    }
}
