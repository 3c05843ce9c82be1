package descent.parser.recovery;

import descent.analysis.TerminalSet;
import descent.grammar.Symbol;
import descent.parser.trace.StackNode;
import org.jspecify.annotations.Nullable;

/** What the machine does at a syntax error, in one run. It makes the move, and asks again if the error is still there. */
public interface ErrorRecovery {
    /** Each move consumes a token, shrinks the stack, or leads to one of those, so that every run ends. */
    RecoveryMove at(StackNode top);

    /** Whether to pop this node unseen, as a part of the last move. */
    default boolean isUnwindingPast(StackNode top) {
        return false;
    }

    /** The synchronizing set of a new cell, for a method that keeps such sets. */
    default @Nullable TerminalSet resumesAt(Symbol symbol, @Nullable StackNode below) {
        return null;
    }
}
