package descent.cli;

import descent.analysis.language.CoveringSentences;
import descent.cli.console.CommandException;
import descent.cli.console.Console;
import descent.cli.console.ExitStatus;
import descent.cli.console.JsonLine;
import descent.cli.options.EncodingOption;
import descent.cli.options.GrammarFile;
import descent.practice.TestSentences;
import descent.source.Prose;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sentences", description = "Prints inputs to test a parser with, as %%accept and %%reject lines.")
final class SentencesCommand implements Callable<Integer> {
    private static final int MOST_RANDOM = 100_000;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The grammar file.")
    private Path path = Path.of("");

    @Option(
            names = "--cover",
            description = "Sentences that cover the grammar, and near misses. The default, unless --random is given.")
    private boolean cover;

    @Option(
            names = "--pairs",
            description = "Cover every pair of productions and of neighbouring tokens too, as compare does.")
    private boolean pairs;

    @Option(names = "--random", paramLabel = "N", description = "N different random sentences.")
    private @Nullable Integer random;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same random sentences. The default is 1.")
    private long seed = 1;

    @Option(names = "--json", description = "Print one JSON object for each input.")
    private boolean json;

    @Option(names = "--output", paramLabel = "OUT", description = "Write them to this file.")
    private @Nullable Path output;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    SentencesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws CommandException {
        if (random != null && (random < 0 || random > MOST_RANDOM)) {
            throw new CommandException("descent: error: --random must be from 0 to " + Prose.number(MOST_RANDOM) + ".");
        }
        TestSentences sentences =
                new TestSentences(GrammarFile.read(path, encoding).lesson(console));
        List<TestSentences.Input> inputs = new ArrayList<>();
        if (cover || pairs || random == null) {
            inputs.addAll(sentences.covering(pairs ? CoveringSentences.Depth.PAIRS : CoveringSentences.Depth.CONTEXTS));
            inputs.addAll(sentences.nearMisses());
        }
        List<TestSentences.Input> drawn = random == null ? List.of() : sentences.random(random, seed);
        inputs.addAll(drawn);
        sentences
                .shortfall()
                .or(() -> Optional.of("Only " + Prose.count(drawn.size(), "different random sentence") + " turned up.")
                        .filter(any -> random != null && drawn.size() < random))
                .ifPresent(note -> console.complain(path + ": note: " + note));
        StringWriter text = new StringWriter();
        inputs.forEach(input -> print(input, new PrintWriter(text)));
        console.deliver(text.toString(), output);
        return ExitStatus.DONE;
    }

    private void print(TestSentences.Input input, PrintWriter out) {
        if (!json) {
            out.print((input.slip().isEmpty() ? "" : "// " + input.slip() + "\n") + input.directive() + "\n");
            return;
        }
        JsonLine.print(out, fields -> {
            JsonLine.symbols(fields, "tokens", input.tokens());
            fields.writeStringField("text", input.text());
            fields.writeBooleanField("inLanguage", input.isInLanguage());
            if (!input.slip().isEmpty()) {
                fields.writeStringField("slip", input.slip());
            }
        });
    }
}
