package descent.practice;

import descent.source.Prose;
import java.util.List;
import java.util.Optional;

/**
 * What a bounded search found of two languages. Whether two grammars are equivalent cannot be decided, so none is ever
 * said to be.
 *
 * @param checkedUpTo the greatest length whose sentences were all compared; that of the witness, if it was among them
 * @param covering how many covering sentences, of any length, were tried besides
 * @param isCutShort whether a budget ended the search before it had found a witness or was through
 */
public record LanguageComparison(int checkedUpTo, int covering, boolean isCutShort, Optional<Witness> witness) {
    /** Whether it is certain that no shorter sentence tells them apart. */
    public boolean isShortest() {
        return witness.filter(found -> found.tokens().size() <= checkedUpTo + 1).isPresent();
    }

    /** For a search that found nothing. */
    public String howFar() {
        return "up to length " + checkedUpTo
                + (covering == 0 ? "" : ", nor in " + Prose.count(covering, "covering sentence"));
    }

    /** A sentence that only one of them has, as the names of its tokens. */
    public record Witness(List<String> tokens, boolean isInReference) {
        public String text() {
            return tokens.isEmpty() ? "the empty input" : "“" + Prose.visible(String.join(" ", tokens)) + "”";
        }
    }
}
