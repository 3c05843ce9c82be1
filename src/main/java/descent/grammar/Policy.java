package descent.grammar;

/**
 * How the one parsing engine chooses, and what it does at an error.
 *
 * @param lookahead the k of strong LL(k)
 */
public record Policy(Strategy strategy, int lookahead, Recovery recovery) {
    public static final Policy USUAL = new Policy(Strategy.PREDICTIVE, 1, Recovery.NONE);
    public static final int MOST_LOOKAHEAD = 4;

    /** Backtracking neither looks ahead nor recovers. An adaptive parser looks as far as it must, whatever the k. */
    public enum Strategy {
        PREDICTIVE,
        BACKTRACKING,
        ADAPTIVE
    }

    /** What follows a syntax error. */
    public enum Recovery {
        NONE,
        PANIC,
        SYNC,
        PHRASE
    }

    public boolean backtracks() {
        return strategy == Strategy.BACKTRACKING;
    }

    public boolean adapts() {
        return strategy == Strategy.ADAPTIVE;
    }

    public boolean recovers() {
        return !backtracks() && recovery != Recovery.NONE;
    }

    public Policy with(Strategy other) {
        return new Policy(other, lookahead, recovery);
    }

    public Policy with(Recovery other) {
        return new Policy(strategy, lookahead, other);
    }

    public Policy looking(int tokens) {
        return new Policy(strategy, tokens, recovery);
    }
}
