package descent.analysis.language;

import descent.grammar.Terminal;
import descent.source.Prose;
import java.util.List;
import java.util.Optional;

/**
 * What a bounded search for ambiguity found. The question is undecidable, so finding nothing proves nothing.
 *
 * @param searched every sentence up to this length was looked at; -1 if none was
 */
public record Ambiguity(Optional<Witness> witness, int searched) {
    /** A shortest sentence with two trees. */
    public record Witness(List<Terminal> sentence, ParseTree one, ParseTree other) {}

    public static Ambiguity search(TreeEnumerator language) {
        for (int size = 0; language.reaches(size); size++) {
            Optional<Witness> witness = language.ambiguous(size);
            if (witness.isPresent()) {
                return new Ambiguity(witness, size);
            }
        }
        return new Ambiguity(Optional.empty(), language.searched());
    }

    /** For a search that found nothing. */
    public String howFar() {
        return searched < 0
                ? "The grammar is too large to search for ambiguity."
                : "No sentence of up to " + Prose.count(searched, "token")
                        + " has two trees; longer ones were not tried.";
    }
}
