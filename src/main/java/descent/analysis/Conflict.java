package descent.analysis;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import java.util.List;

/** A cell of the table that holds more than one production. */
public record Conflict(Nonterminal nonterminal, Terminal lookahead, List<Production> productions, Kind kind) {
    /** Why one token cannot decide. Where several causes meet in a cell, the one listed first is named. */
    public enum Kind {
        LEFT_RECURSION("left-recursion", "left recursion"),
        COMMON_PREFIX("common-prefix", "common prefix"),
        OVERLAPPING_FIRST("overlapping-first", "overlapping FIRST sets"),
        TWO_EMPTY("two-empty", "two empty alternatives"),
        FIRST_FOLLOW("first-follow", "FIRST against FOLLOW");

        private final String key;
        private final String label;

        Kind(String key, String label) {
            this.key = key;
            this.label = label;
        }

        /** For programs. */
        public String key() {
            return key;
        }

        /** For people. */
        public String label() {
            return label;
        }
    }
}
