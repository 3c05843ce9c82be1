package descent.parser;

import descent.grammar.Nonterminal;
import java.util.List;

/** One thing the parser did, and to which node. */
public sealed interface Step {
    Node node();

    /** How many tokens are consumed after this step. */
    default int position() {
        return node().position();
    }

    /** A function was entered. */
    record Call(Node node) implements Step {}

    /** A function, or an {@code if} or {@code while} in it, looked at the next token in order to choose. */
    record Peek(Node node) implements Step {}

    /** The next token was compared with a terminal, and consumed if it was one. */
    record Expect(Node node, boolean matched) implements Step {
        @Override
        public int position() {
            return node.position() + (matched && !node.isBottom() ? 1 : 0);
        }
    }

    /** A function was left. */
    record Return(Node node, int position) implements Step {}

    /** The peek or expect before this step found a token that cannot come here. */
    record Fail(Node node, SyntaxError error) implements Step {}

    /** The parser came round to the same nonterminal again with no token consumed; {@code cycle} is the last round. */
    record Recur(Node node, List<Nonterminal> cycle) implements Step {}

    /** The run used up its budget of steps. */
    record GiveUp(Node node) implements Step {}
}
