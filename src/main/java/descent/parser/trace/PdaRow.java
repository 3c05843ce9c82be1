package descent.parser.trace;

import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.lexer.Token;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One move of the stack machine: the stack from {@code top} down, what it did, and the step that it belongs to.
 *
 * @param position how many tokens were behind before the move
 */
public record PdaRow(StackNode top, Action action, int step, int position, Token lookahead) {
    /** The moves; the last three are those of recovery. */
    public enum Action {
        EXPAND,
        MATCH,
        ACCEPT,
        ERROR,
        SKIP,
        INSERT,
        POP
    }

    /** The stack before the move, top first, ending in the end marker. */
    public Stream<Symbol> stack() {
        return top.andBelow().map(StackNode::symbol);
    }

    /** The production that the move took from the table, if it took one. */
    public Optional<Production> expansion() {
        return action == Action.EXPAND ? top.production() : Optional.empty();
    }
}
