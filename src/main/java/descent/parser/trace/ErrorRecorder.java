package descent.parser.trace;

import descent.parser.Choice;

/** Hears of each syntax error, and of the moves that recover from it. */
public interface ErrorRecorder {
    /** The terminal on top is not the lookahead. */
    void mismatch(Node top);

    /** The nonterminal on top has no production for the lookahead. */
    void noProduction(Node top, Choice choice);

    /** {@code undoneFrom} is the step to which a backtracking parser goes back, or {@link Node#NEVER}. */
    void error(Node top, SyntaxError error, int undoneFrom);

    /** The lookahead is about to be thrown away. */
    void skip(Node top);

    /** The lookahead has just been inserted. */
    void insertion(Node top);

    /** The top is about to be popped, as if it had been there. */
    void abandon(Node top);
}
