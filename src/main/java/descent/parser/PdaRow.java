package descent.parser;

import descent.grammar.Symbol;
import java.util.Objects;
import java.util.stream.Stream;

/** One move of the stack machine: the stack from {@code top} down, what it did, and the step that it belongs to. */
public record PdaRow(Node top, Action action, int step) {
    /** The four moves. */
    public enum Action {
        EXPAND,
        MATCH,
        ACCEPT,
        ERROR
    }

    /** How many tokens were consumed before the move. */
    public int position() {
        return top.position();
    }

    /** The stack before the move, top first, ending in the end marker. */
    public Stream<Symbol> stack() {
        return Stream.iterate(top, Objects::nonNull, cell -> cell.isBottom() ? null : cell.below())
                .map(Node::symbol);
    }
}
