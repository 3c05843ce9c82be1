package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.console.JsonLine;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.InputOptions;
import descent.cli.options.PolicyOptions;
import descent.cli.reports.AstBuilder;
import descent.cli.reports.ShowOption;
import descent.cli.reports.TraceJson;
import descent.cli.reports.TraceText;
import descent.fit.FitResult;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "parse", description = "Parses an input. Exits with 0 if it is accepted, and with 1 if not.")
final class ParseCommand implements Callable<Integer> {
    /** Of many rejected lines, only the first few are searched for missing directives. */
    private static final int MOST_INPUTS_FITTED = 3;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The grammar file.")
    private Path file = Path.of("");

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private PolicyOptions policy = new PolicyOptions();

    @Option(
            names = "--each-line",
            paramLabel = "F",
            description = "Parse each line of this file as an input of its own.")
    private @Nullable Path eachLine;

    @Option(
            names = "--show",
            split = ",",
            paramLabel = "PART",
            description = "Any of tokens, steps, pda, tree, derivation, rightmost and ast.")
    private List<ShowOption> parts = List.of();

    @Option(names = "--json", description = "Print one JSON object for each input.")
    private boolean json;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    ParseCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        if (eachLine != null && input.isGiven()) {
            throw new CommandException("descent: error: --each-line cannot go with --input or --input-file.");
        }
        ParserDefinition parser = policy.parser(GrammarFile.read(file, encoding).lesson(console));
        List<InputOptions.Input> inputs = eachLine == null
                ? List.of(input.resolve(parser.lesson(), encoding, console))
                : InputOptions.eachLine(eachLine, encoding, console);
        List<ShowOption> shown = parts.stream().distinct().toList();
        AstBuilder asts = new AstBuilder();
        int status = ExitStatus.DONE;
        int triesLeft = MOST_INPUTS_FITTED;
        for (InputOptions.Input one : inputs) {
            ParseResult run = ParseRunner.parse(parser, one.text());
            if (json) {
                JsonLine.print(console.out(), out -> new TraceJson(run, asts, out).write(shown));
            } else {
                new TraceText(run, asts, console).print(shown, one, eachLine != null);
            }
            if (run.outcome() != Outcome.ACCEPTED) {
                status = ExitStatus.NOT_ACCEPTED;
                triesLeft = triesLeft == 0 || offersFit(parser, one) ? 0 : triesLeft - 1;
            }
        }
        return status;
    }

    /** Says so if the input fails for want of directives, and not for a mistake of its own. */
    private boolean offersFit(ParserDefinition parser, InputOptions.Input rejected) {
        Optional<String> hint = FitResult.hint(parser.lesson(), rejected.text());
        hint.ifPresent(headline -> console.complain(file + ": note: " + headline + " Try 'descent fit " + file + " "
                + input.file().map(Path::toString).orElse("SAMPLE") + "'."));
        return hint.isPresent();
    }
}
