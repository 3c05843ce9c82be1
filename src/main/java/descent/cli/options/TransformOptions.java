package descent.cli.options;

import descent.cli.console.CommandException;
import descent.source.Prose;
import descent.transform.TransformRequest;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which transformation to carry out. */
public final class TransformOptions {
    @Option(
            names = "--apply",
            paramLabel = "STEP",
            description = "left-recursion, ebnf, left-factor, bnf, clean, ll1 or substitute.")
    private @Nullable String key;

    @Option(names = "--symbol", paramLabel = "NAME", description = "The nonterminal to substitute.")
    private String symbol = "";

    public boolean isGiven() {
        return key != null;
    }

    public TransformRequest request() throws CommandException {
        String keys = Prose.list(
                Arrays.stream(TransformRequest.Kind.values())
                        .map(TransformRequest.Kind::key)
                        .toList(),
                "or");
        TransformRequest.Kind kind = Optional.ofNullable(key)
                .flatMap(TransformRequest.Kind::of)
                .orElseThrow(() -> new CommandException("descent: error: give --apply with one of " + keys + "."));
        if (symbol.isEmpty() == (kind == TransformRequest.Kind.SUBSTITUTE)) {
            throw new CommandException("descent: error: --apply substitute and --symbol NAME go together.");
        }
        return new TransformRequest(kind, symbol);
    }
}
