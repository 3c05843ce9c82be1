package descent.cli;

import descent.source.Prose;
import descent.transform.Recipe;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which transformation to carry out. */
final class RecipeOptions {
    @Option(
            names = "--apply",
            paramLabel = "STEP",
            description = "left-recursion, left-factor, bnf, clean, ll1 or substitute.")
    private @Nullable String key;

    @Option(names = "--symbol", paramLabel = "NAME", description = "The nonterminal to substitute.")
    private String symbol = "";

    boolean isGiven() {
        return key != null;
    }

    Recipe recipe() throws Failure {
        String keys = Prose.list(
                Arrays.stream(Recipe.Kind.values()).map(Recipe.Kind::key).toList(), "or");
        Recipe.Kind kind = Optional.ofNullable(key)
                .flatMap(Recipe.Kind::of)
                .orElseThrow(() -> new Failure("descent: error: give --apply with one of " + keys + "."));
        if (symbol.isEmpty() == (kind == Recipe.Kind.SUBSTITUTE)) {
            throw new Failure("descent: error: --apply substitute and --symbol NAME go together.");
        }
        return new Recipe(kind, symbol);
    }
}
