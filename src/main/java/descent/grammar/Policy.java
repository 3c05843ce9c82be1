package descent.grammar;

/**
 * How the one parsing engine chooses, what it does at an error, and how its code is written.
 *
 * @param lookahead the k of strong LL(k)
 * @param guards whether a function with one production tests the lookahead too, and each error names its rule
 */
public record Policy(
        Strategy strategy, int lookahead, Recovery recovery, Machine machine, Style style, boolean guards) {
    public static final Policy USUAL =
            new Policy(Strategy.PREDICTIVE, 1, Recovery.NONE, Machine.FUNCTIONS, Style.RECOGNIZE, false);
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

    /** What runs the grammar: a function for each rule, or one loop over a stack and the table. */
    public enum Machine {
        FUNCTIONS,
        TABLE
    }

    /** What the functions return: nothing, whether they succeeded, a number, or a node. */
    public enum Style {
        RECOGNIZE,
        BOOLEAN,
        EVALUATE,
        AST;

        public boolean computes() {
            return this == EVALUATE || this == AST;
        }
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

    public boolean synchronizes() {
        return recovers() && recovery == Recovery.SYNC;
    }

    /** A table gives no second choice, so a backtracking parser is always made of functions. */
    public boolean isTableDriven() {
        return machine == Machine.TABLE && !backtracks();
    }

    /** The table has a cell for every rule, and a backtracking parser never looks. */
    public boolean hasGuards() {
        return guards && !backtracks() && !isTableDriven();
    }

    public Policy with(Strategy other) {
        return new Policy(other, lookahead, recovery, machine, style, guards);
    }

    public Policy with(Recovery other) {
        return new Policy(strategy, lookahead, other, machine, style, guards);
    }

    public Policy with(Machine other) {
        return new Policy(strategy, lookahead, recovery, other, style, guards);
    }

    public Policy with(Style other) {
        return new Policy(strategy, lookahead, recovery, machine, other, guards);
    }

    public Policy looking(int tokens) {
        return new Policy(strategy, tokens, recovery, machine, style, guards);
    }

    public Policy guarding(boolean everyRule) {
        return new Policy(strategy, lookahead, recovery, machine, style, everyRule);
    }
}
