package descent.fit;

/**
 * A directive to add, and why.
 *
 * @param line as it stands in a grammar file
 * @param evidence one plain sentence, with the line of the sample if it rests on one
 */
public record Proposal(Kind kind, String line, String evidence, Basis basis) {
    /** What the line is about. */
    public enum Kind {
        START,
        STRATEGY,
        KEYWORDS,
        COMMENT,
        TOKEN
    }

    /** How sure it is. */
    public enum Basis {
        /** A sample has it, and for a token the name agrees. */
        SAMPLE,
        /** A sample has it, but the token's name does not say what it matches. */
        GUESS,
        /** Another token matches the same names, so this one lists those that the samples have. */
        LIST,
        /** No sample has the token. */
        NAME
    }
}
