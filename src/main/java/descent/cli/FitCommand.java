package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.InputOptions;
import descent.fit.FitResult;
import descent.fit.Proposal;
import descent.notation.tools.ToolFormat;
import descent.notation.writing.Tidy;
import descent.source.Diagnostic;
import descent.source.RefusalException;
import descent.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description =
                "Prints the grammar with the directives that sample programs call for. Exits with 0 if it then accepts them all.")
final class FitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "FILE", description = "The grammar, in any notation that Descent reads.")
    private Path path = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "SAMPLE", description = "A program in its language.")
    private List<Path> samples = List.of();

    @Option(names = "--output", paramLabel = "OUT", description = "Write the grammar to this file.")
    private @Nullable Path output;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    FitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        GrammarFile file = GrammarFile.read(path, encoding);
        file.lesson(console);
        List<InputOptions.Input> inputs = new ArrayList<>();
        for (Path sample : samples) {
            inputs.add(InputOptions.whole(sample, encoding, console));
        }
        FitResult fit = FitResult.of(
                file.text(),
                file.reading(),
                inputs.stream().map(InputOptions.Input::text).toList());
        try {
            boolean isConverted =
                    fit.proposals().isEmpty() && ToolFormat.of(file.text()).isPresent();
            console.deliver(isConverted ? Tidy.of(file.text()) : fit.edit().applyTo(file.text()), output);
        } catch (RefusalException refusal) {
            file.report(List.of(Diagnostic.error(Span.at(0), String.valueOf(refusal.getMessage()))), console);
            return ExitStatus.NOT_ACCEPTED;
        }
        for (Proposal proposal : fit.proposals()) {
            console.complain(path + ": note: added " + proposal.line() + "  " + proposal.evidence());
        }
        if (fit.proposals().isEmpty() && fit.acceptsAll()) {
            console.complain(path + ": note: nothing was added, since the grammar accepts every sample as it is.");
        }
        fit.error()
                .ifPresent(error -> console.complain(
                        inputs.get(error.sample()).place(error.offset()) + ": error: " + error.message()));
        if (fit.budgetEnded() && !fit.acceptsAll()) {
            console.complain(
                    path
                            + ": note: the search reached its limit, so that may be no mistake. Try a shorter sample, or define some tokens.");
        }
        return fit.acceptsAll() ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
    }
}
