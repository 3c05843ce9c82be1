package descent.cli;

import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.console.JsonLine;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.cli.options.PolicyOptions;
import descent.cli.reports.AnalysisJson;
import descent.cli.reports.AnalysisText;
import descent.cli.reports.LookaheadReport;
import descent.diagnosis.GrammarDiagnosis;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyze", description = "Prints nullable, FIRST, FOLLOW, PREDICT, the LL(1) table and its conflicts.")
final class AnalyzeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Grammar files.")
    private List<Path> files = List.of();

    @Option(names = "--json", description = "Print one JSON object for each file.")
    private boolean json;

    @Option(
            names = "--explain",
            description = "Add what each pass found, an example for each conflict, and a search for ambiguity.")
    private boolean explain;

    @Option(
            names = "--lookahead",
            paramLabel = "K",
            description = "Above 1, add FIRST and FOLLOW of K tokens. The default is the file's.")
    private @Nullable Integer lookahead;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    AnalyzeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        int status = ExitStatus.DONE;
        for (Path path : files) {
            status = Math.max(status, analyze(GrammarFile.read(path, encoding)));
        }
        return status;
    }

    private int analyze(GrammarFile file) throws CommandException {
        Optional<ParserDefinition> parser = file.reading().lesson().map(ParserDefinition::new);
        List<Diagnostic> diagnostics = file.reading()
                .rankedWith(parser.map(readable -> new GrammarDiagnosis(readable).problems())
                        .orElse(List.of()));
        int k = PolicyOptions.lookahead(
                lookahead, file.reading().lesson().map(Lesson::policy).orElse(Policy.USUAL));
        Optional<LookaheadReport> longer = parser.filter(any -> k > 1)
                .map(readable -> new LookaheadReport(readable.asWritten().grammar(), k));
        if (json) {
            file.report(diagnostics.stream().filter(Diagnostic::isError).toList(), console);
            JsonLine.print(console.out(), out -> {
                new AnalysisJson(out, explain).write(file, diagnostics, parser.map(ParserDefinition::asWritten));
                if (longer.isPresent()) {
                    longer.get().write(out);
                }
            });
        } else {
            file.report(diagnostics, console);
            parser.ifPresent(readable -> new AnalysisText(readable, console.out()).print(file, explain));
            longer.ifPresent(report -> report.print(console.out()));
        }
        return parser.isPresent() ? ExitStatus.DONE : ExitStatus.BAD_USAGE;
    }
}
