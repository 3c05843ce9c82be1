package descent.parser.strategy.lookahead;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Symbol;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes each set of stacks once, and counts the work that is done on them. */
public final class StackSetFactory {
    static final int MOVES_TO_MAKE_ONE = 10;

    /** More than this many would not fit in the heap beside a trace. */
    private static final int MOST_SETS = 1_200_000;

    private record Cell(Symbol top, StackSet below) {}

    private final Grammar grammar;
    private final Map<Cell, StackSet> pushes = new HashMap<>();
    private final Map<List<StackSet>, StackSet> unions = new HashMap<>();
    private long movesLeft;

    public StackSetFactory(Grammar grammar, long movesLeft) {
        this.grammar = grammar;
        this.movesLeft = movesLeft;
    }

    /** A loop on top of the same loop adds nothing, since any number of rounds twice over is any number of rounds. */
    public StackSet push(Symbol top, StackSet below) {
        return pushes.computeIfAbsent(new Cell(top, below), cell -> {
            spend(MOVES_TO_MAKE_ONE);
            boolean isLoop = grammar.isHelper(top, Helper.Kind.LOOP) || grammar.isHelper(top, Helper.Kind.TAIL);
            return isLoop && below.cells.stream().allMatch(under -> under.top.equals(top))
                    ? below
                    : new StackSet(nextId(), top, below);
        });
    }

    /** With the first of the symbols on top. */
    public StackSet push(List<Symbol> symbols, StackSet below) {
        StackSet stacks = below;
        for (int i = symbols.size() - 1; i >= 0; i--) {
            stacks = push(symbols.get(i), stacks);
        }
        spend(symbols.size());
        return stacks;
    }

    public StackSet union(Collection<StackSet> sets) {
        if (sets.size() == 1) {
            return sets.iterator().next();
        }
        sets.forEach(set -> spend(set.cells.size()));
        List<StackSet> cells = sets.stream()
                .flatMap(set -> set.cells.stream())
                .distinct()
                .sorted(Comparator.comparingInt(cell -> cell.id))
                .toList();
        if (cells.size() <= 1) {
            return cells.isEmpty() ? StackSet.NONE : cells.get(0);
        }
        return unions.computeIfAbsent(cells, unseen -> {
            spend(MOVES_TO_MAKE_ONE);
            return new StackSet(nextId(), cells);
        });
    }

    public void spend(int moves) {
        movesLeft -= moves;
    }

    public long movesLeft() {
        return movesLeft;
    }

    /** Once this holds, no result is to be trusted. */
    public boolean isExhausted() {
        return movesLeft < 0 || size() > MOST_SETS;
    }

    /** Whether it is time to start afresh, so that the next choice has most of the room. */
    public boolean isCrowded() {
        return size() > MOST_SETS / 3;
    }

    private int size() {
        return pushes.size() + unions.size();
    }

    private int nextId() {
        return StackSet.EMPTY.id + 1 + size();
    }
}
