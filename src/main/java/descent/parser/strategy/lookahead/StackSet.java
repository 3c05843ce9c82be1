package descent.parser.strategy.lookahead;

import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.List;

/**
 * Some stacks that the machine might have, as a graph in which they share their tails. Equal graphs are one object, so
 * what was worked out for a set holds wherever that set comes up again.
 */
public final class StackSet {
    /** No stack at all: the tokens so far fit no parse. */
    public static final StackSet NONE = new StackSet(0, List.of());

    /** The empty stack, which is what lies under the end marker. */
    public static final StackSet EMPTY = new StackSet(1, Terminal.ERROR, NONE);

    final int id;

    /** The sets of one top each that this is the union of, by their ids. */
    final List<StackSet> cells;

    /** Only a set that is its own one cell has a top, and stacks below it. */
    final Symbol top;

    final StackSet below;

    StackSet(int id, Symbol top, StackSet below) {
        this.id = id;
        this.top = top;
        this.below = below;
        cells = List.of(this);
    }

    StackSet(int id, List<StackSet> cells) {
        this.id = id;
        this.cells = cells;
        top = Terminal.ERROR;
        below = this;
    }

    public boolean isNone() {
        return cells.isEmpty();
    }
}
