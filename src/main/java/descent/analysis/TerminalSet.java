package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Terminal;
import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An immutable set of one grammar's terminals, in written order with the end of input last. */
public final class TerminalSet extends AbstractSet<Terminal> {
    private final Grammar grammar;
    private final BitSet bits;

    /** Takes over the bits, which nobody may change afterwards. */
    TerminalSet(Grammar grammar, BitSet bits) {
        this.grammar = grammar;
        this.bits = bits;
    }

    public TerminalSet union(TerminalSet other) {
        BitSet both = (BitSet) bits.clone();
        both.or(other.bits);
        return new TerminalSet(grammar, both);
    }

    public TerminalSet intersection(TerminalSet other) {
        BitSet shared = (BitSet) bits.clone();
        shared.and(other.bits);
        return new TerminalSet(grammar, shared);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        int index = item instanceof Terminal terminal ? grammar.indexOf(terminal) : -1;
        return index >= 0 && bits.get(index);
    }

    @Override
    public int size() {
        return bits.cardinality();
    }

    @Override
    public Iterator<Terminal> iterator() {
        return new Iterator<>() {
            private int next = bits.nextSetBit(0);

            @Override
            public boolean hasNext() {
                return next >= 0;
            }

            @Override
            public Terminal next() {
                if (next < 0) {
                    throw new NoSuchElementException();
                }
                Terminal terminal = grammar.lookaheads().get(next);
                next = bits.nextSetBit(next + 1);
                return terminal;
            }
        };
    }
}
