package descent.picture.compose;

import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The cheapest way to cut a rectangle into cells for some items that keep their order. Each cut goes right across what it
 * divides, with the earlier items to the left of it or above. Cuts lie on a grid, and the search is by dynamic programming.
 */
final class Partition {
    private static final int ACROSS = 32;
    private static final int DOWN = 20;
    private static final double GAP_ACROSS = 14;
    private static final double GAP_DOWN = 8;
    /** Plain columns are easier to take in, so an upright cut that stops short costs this much. */
    private static final double NESTED = 0.07;
    /** The most that a cell can cost by being too large. */
    static final double SPACE = 0.3;

    /** What it costs to put one item in a cell of each size on the grid. Only sizes that come up are priced. */
    static final class Prices {
        private final Rect area;
        private final ToDoubleFunction<Size> price;
        private final double[] known = unknown();

        Prices(Rect area, ToDoubleFunction<Size> price) {
            this.area = area;
            this.price = price;
        }
    }

    /** The best first cut for some items in some cell: before which item, and after how many steps of the grid. */
    private record Cut(double cost, int item, int at, boolean isUpright) {}

    private final List<Prices> items;
    /** For each run of items, its cost in a cell of each size; NaN until it is asked for. */
    private final double[][][] costs;

    Partition(List<Prices> items) {
        this.items = items;
        costs = new double[items.size()][items.size() + 1][];
        for (int from = 0; from < items.size(); from++) {
            for (int to = from + 1; to <= items.size(); to++) {
                costs[from][to] = to == from + 1 ? items.get(from).known : unknown();
            }
        }
    }

    double cost() {
        return cost(0, items.size(), ACROSS, DOWN);
    }

    /** One for each item. */
    List<Rect> cells() {
        List<Rect> cells = new ArrayList<>();
        collect(0, items.size(), 0, 0, ACROSS, DOWN, cells);
        return cells;
    }

    private double cost(int from, int to, int width, int height) {
        double known = costs[from][to][width * (DOWN + 1) + height];
        return Double.isNaN(known) ? work(from, to, width, height) : known;
    }

    private double work(int from, int to, int width, int height) {
        Prices first = items.get(from);
        double cost = to - from == 1
                ? first.price.applyAsDouble(
                        cell(first.area, 0, 0, width, height).size())
                : cut(from, to, width, height).cost();
        costs[from][to][width * (DOWN + 1) + height] = cost;
        return cost;
    }

    /**
     * A part that shrinks only gets dearer, but for the little that empty space costs. So a cut moves no further once the
     * part before it is too dear by itself.
     */
    private Cut cut(int from, int to, int width, int height) {
        Cut best = new Cut(Double.POSITIVE_INFINITY, from + 1, 1, true);
        for (int item = from + 1; item < to; item++) {
            for (int at = width - 1; at > 0; at--) {
                double before = cost(from, item, at, height) + (height < DOWN ? NESTED : 0);
                if (before > best.cost + SPACE) {
                    break;
                }
                double cost = before + cost(item, to, width - at, height);
                best = cost < best.cost ? new Cut(cost, item, at, true) : best;
            }
            for (int at = height - 1; at > 0; at--) {
                double before = cost(from, item, width, at);
                if (before > best.cost + SPACE) {
                    break;
                }
                double cost = before + cost(item, to, width, height - at);
                best = cost < best.cost ? new Cut(cost, item, at, false) : best;
            }
        }
        return best;
    }

    private void collect(int from, int to, int x, int y, int width, int height, List<Rect> cells) {
        if (to - from == 1) {
            cells.add(cell(items.get(from).area, x, y, width, height));
            return;
        }
        Cut cut = cut(from, to, width, height);
        if (cut.isUpright()) {
            collect(from, cut.item(), x, y, cut.at(), height, cells);
            collect(cut.item(), to, x + cut.at(), y, width - cut.at(), height, cells);
        } else {
            collect(from, cut.item(), x, y, width, cut.at(), cells);
            collect(cut.item(), to, x, y + cut.at(), width, height - cut.at(), cells);
        }
    }

    private static Rect cell(Rect area, int x, int y, int width, int height) {
        double across = (area.width() + GAP_ACROSS) / ACROSS;
        double down = (area.height() + GAP_DOWN) / DOWN;
        return new Rect(
                area.x() + x * across, area.y() + y * down, width * across - GAP_ACROSS, height * down - GAP_DOWN);
    }

    private static double[] unknown() {
        double[] costs = new double[(ACROSS + 1) * (DOWN + 1)];
        Arrays.fill(costs, Double.NaN);
        return costs;
    }
}
