package descent.practice;

import descent.source.Prose;
import java.util.List;
import java.util.Optional;

/**
 * What a bounded search found of two languages. Whether two grammars are equivalent cannot be decided, so none is ever
 * said to be.
 *
 * @param checkedUpTo the greatest length whose sentences were compared; that of the witness, if there is one
 */
public record LanguageComparison(int checkedUpTo, Optional<Witness> witness) {
    /** A shortest sentence that only one of them has, as the names of its tokens. */
    public record Witness(List<String> tokens, boolean isInReference) {
        public String text() {
            return tokens.isEmpty() ? "the empty input" : "“" + Prose.visible(String.join(" ", tokens)) + "”";
        }
    }
}
