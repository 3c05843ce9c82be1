package descent.parser.strategy;

import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.parser.Choice;
import descent.parser.trace.StackNode;
import java.util.Set;

/** How the machine chooses between a nonterminal's productions, in one run. */
public interface ParsingStrategy {
    /** Chooses for the node on top of the stack, and records the steps that this takes. */
    Choice choose(StackNode top, Nonterminal nonterminal);

    /**
     * The tokens that could have come in place of the one that failed. They are FIRST of the stack as the last match left
     * it. The stack as it is now would give too few, since rules may have vanished on this token.
     */
    Set<Terminal> expected(StackNode top, StackNode topAfterMatch);

    /** The step from which a failed attempt is undone. */
    default int retryAt() {
        return StackNode.NEVER;
    }
}
