package descent.transform;

import descent.source.QuickFix;
import java.util.Arrays;
import java.util.Optional;

/**
 * A transformation that can be asked for.
 *
 * @param symbol the name of the nonterminal to substitute; empty for the other kinds
 */
public record TransformRequest(Kind kind, String symbol) {
    /** The transformations. */
    public enum Kind {
        LL1("ll1", "Make it LL(1)", "The grammar is LL(1) already."),
        LEFT_RECURSION("left-recursion", "Remove left recursion", "The grammar has no left recursion."),
        EBNF("ebnf", "Turn left recursion into loops", "The grammar has no left recursion."),
        LEFT_FACTOR("left-factor", "Left-factor", "No two alternatives of a rule start alike."),
        BNF("bnf", "Expand EBNF", "The grammar has no EBNF."),
        CLEAN("clean", "Remove useless rules", "Every rule is reachable and productive."),
        SUBSTITUTE("substitute", "Substitute", "No other rule uses it.");

        private final String key;
        private final String title;
        private final String needless;

        Kind(String key, String title, String needless) {
            this.key = key;
            this.title = title;
            this.needless = needless;
        }

        public static Optional<Kind> of(String key) {
            return Arrays.stream(values()).filter(kind -> kind.key.equals(key)).findFirst();
        }

        public String key() {
            return key;
        }

        /** What to say when there is nothing to do. */
        public String needless() {
            return needless;
        }

        public QuickFix fix() {
            return new QuickFix.Transform(title, key);
        }
    }

    public static TransformRequest of(Kind kind) {
        return new TransformRequest(kind, "");
    }

    public String title() {
        return (kind.title + " " + symbol).strip();
    }
}
