package descent.parser.trace;

import descent.parser.Choice;

/** Hears of each syntax error, and of the moves that recover from it. */
public interface ErrorRecorder {
    /** The terminal on top is not the lookahead. */
    void mismatch(StackNode top);

    /** The nonterminal on top has no production for the lookahead. */
    void noProduction(StackNode top, Choice choice);

    /** {@code undoneFrom} is the step to which a backtracking parser goes back, or {@link StackNode#NEVER}. */
    void error(StackNode top, SyntaxError error, int undoneFrom);

    /** The lookahead is about to be thrown away. */
    void skip(StackNode top);

    /** The lookahead has just been inserted. */
    void insertion(StackNode top);

    /** The top is about to be popped, as if it had been there. */
    void abandon(StackNode top);
}
