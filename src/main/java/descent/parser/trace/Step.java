package descent.parser.trace;

import descent.grammar.Nonterminal;
import descent.lexer.Token;
import descent.parser.Choice;
import java.util.List;

/** One thing the parser did, and to which node. */
public sealed interface Step {
    StackNode node();

    /** How many tokens of the input are behind after this step. */
    int position();

    /** A function was entered. */
    record Call(StackNode node, int position) implements Step {}

    /** A function, or an {@code if} or {@code while} in it, looked at a token. The choice may need a further one. */
    record Peek(StackNode node, int position, int distance, Token seen, Choice choice) implements Step {}

    /** A backtracking parser took an alternative without looking; it counts from 0. */
    record Try(StackNode node, int position, int alternative, Choice choice) implements Step {}

    /** The next token was compared with a terminal, and consumed if it was one. */
    record Expect(StackNode node, int position, Token found, boolean matched) implements Step {}

    /** A function was left. */
    record Return(StackNode node, int position) implements Step {}

    /** A token cannot come here. When backtracking, all that was pushed from step {@code undoneFrom} on is given up. */
    record Fail(StackNode node, int position, SyntaxError error, int undoneFrom) implements Step {}

    /** Recovery threw a token away. */
    record Skip(StackNode node, int position, Token token) implements Step {}

    /** Recovery put a token before the rest of the input. */
    record Insert(StackNode node, int position, Token token) implements Step {}

    /** Recovery went on as if the symbol had been there. */
    record Abandon(StackNode node, int position) implements Step {}

    /**
     * The parser came round to the same nonterminal again with no token consumed; {@code cycle} is the last round. An
     * adaptive parser stops before it starts, with the cycle that it has no loop for.
     */
    record Recur(StackNode node, int position, List<Nonterminal> cycle) implements Step {}

    /** The run used up one of its budgets. */
    record GiveUp(StackNode node, int position, Limit limit) implements Step {}

    /** What a run can have too much of. */
    enum Limit {
        TOKENS,
        STEPS,
        LOOKAHEAD
    }
}
