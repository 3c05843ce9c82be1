package descent.picture;

import descent.source.BinarySearch;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells of differing lengths in a line, of which a window shows whole ones only. */
public final class CellStrip {
    private static final double SLACK = 0.01;

    private final double[] starts;
    private final double longest;

    public CellStrip(int size, IntToDoubleFunction length) {
        starts = new double[size + 1];
        for (int i = 0; i < size; i++) {
            starts[i + 1] = starts[i] + length.applyAsDouble(i);
        }
        longest = IntStream.range(0, size).mapToDouble(this::length).max().orElse(0);
    }

    public int size() {
        return starts.length - 1;
    }

    public double longest() {
        return longest;
    }

    /** The scrolls at which a window shows all cells between them. */
    public List<Double> pages(double room) {
        return Stream.iterate(0, first -> first < size(), first -> end(first, room))
                .map(this::start)
                .toList();
    }

    public double total() {
        return starts[size()];
    }

    public double start(int cell) {
        return starts[cell];
    }

    public double length(int cell) {
        return starts[cell + 1] - starts[cell];
    }

    /** The first cell that a window shows when it is scrolled that far. */
    public int first(double scroll, double room) {
        double from = Math.min(scroll, total() - room);
        return BinarySearch.first(size() - 1, cell -> starts[cell] >= from - SLACK);
    }

    /** The cell after the last one that fits; the first always counts as fitting. */
    public int end(int first, double room) {
        return Math.max(first + 1, BinarySearch.first(size(), cell -> starts[cell + 1] - starts[first] > room + SLACK));
    }

    /** The scroll that shows the cell near the middle. */
    public double centring(int cell, double room) {
        return starts[Math.min(cell, first(starts[cell] + length(cell) / 2 - room / 2, room))];
    }
}
