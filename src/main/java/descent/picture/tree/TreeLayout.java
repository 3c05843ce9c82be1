package descent.picture.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The place of each node of a tree, from left to right. */
final class TreeLayout {
    private static final double GAP = 8;
    private static final double LEAF_STEP = 22;

    private final TreeShape shape;
    private final double[] widths;
    private final double[] centres;
    private final double width;
    private final List<int[]> levels = new ArrayList<>();

    private TreeLayout(TreeShape shape, double[] widths, double[] centres, double width) {
        this.shape = shape;
        this.widths = widths;
        this.centres = centres;
        this.width = width;
    }

    /** Each subtree has a strip of its own, so the leaves read from left to right as the input does. The time is linear. */
    static TreeLayout inStrips(TreeShape shape, double[] widths) {
        int size = shape.size();
        double[] childStrips = new double[size];
        double[] strips = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            strips[i] = Math.max(widths[i] + GAP, childStrips[i]);
            if (i > 0) {
                childStrips[shape.parent(i)] += strips[i];
            }
        }
        double[] lefts = new double[size];
        double[] cursors = new double[size];
        for (int i = 0; i < size; i++) {
            if (i > 0) {
                lefts[i] = cursors[shape.parent(i)];
                cursors[shape.parent(i)] += strips[i];
            }
            cursors[i] = lefts[i] + (strips[i] - childStrips[i]) / 2;
        }
        double[] centres = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double half = (widths[i] + GAP) / 2;
            int children = shape.childCount(i);
            double wanted = children == 0 ? lefts[i] : (centres[i + 1] + centres[shape.child(i, children - 1)]) / 2;
            centres[i] = Math.max(lefts[i] + half, Math.min(lefts[i] + strips[i] - half, wanted));
        }
        return new TreeLayout(shape, widths, centres, strips[0]);
    }

    /**
     * Each subtree stands as near to its left siblings as their outlines allow, as Reingold and Tilford have it. That is
     * narrower than strips, and takes time in proportion to the nodes times the levels.
     *
     * @param hanging the width of what hangs under a leaf into the next level
     * @param leaning for each node, a child that it leans towards, or -1
     * @param lean from 0, midway between its children, to 1, right over that child
     * @param ordersLeaves whether each leaf stands to the right of the one before it, on whatever level
     */
    static TreeLayout tucked(
            TreeShape shape,
            double[] widths,
            double[] hanging,
            IntUnaryOperator leaning,
            double lean,
            boolean ordersLeaves) {
        int size = shape.size();
        double[] offsets = new double[size];
        // For each subtree and each of its levels, how far it reaches to either side of its root.
        double[][] lefts = new double[size][];
        double[][] rights = new double[size][];
        double[] firstLeaves = new double[size];
        double[] lastLeaves = new double[size];
        for (int node = size - 1; node >= 0; node--) {
            int children = shape.childCount(node);
            int levels = hanging[node] > 0 ? 2 : 1;
            for (int rank = 0; rank < children; rank++) {
                levels = Math.max(levels, 1 + lefts[shape.child(node, rank)].length);
            }
            double[] left = new double[levels];
            double[] right = new double[levels];
            int reached = 0;
            for (int rank = 0; rank < children; rank++) {
                int child = shape.child(node, rank);
                if (ordersLeaves && rank > 0) {
                    int before = shape.child(node, rank - 1);
                    offsets[child] = offsets[before] + lastLeaves[before] + LEAF_STEP - firstLeaves[child];
                }
                for (int level = 0; level < Math.min(reached, lefts[child].length); level++) {
                    offsets[child] = Math.max(offsets[child], right[level + 1] - lefts[child][level]);
                }
                for (int level = 0; level < lefts[child].length; level++) {
                    left[level + 1] = level < reached ? left[level + 1] : offsets[child] + lefts[child][level];
                    right[level + 1] = offsets[child] + rights[child][level];
                }
                reached = Math.max(reached, lefts[child].length);
            }
            double middle = children == 0 ? 0 : offsets[shape.child(node, children - 1)] / 2;
            int favourite = leaning.applyAsInt(node);
            double own = favourite < 0 ? middle : middle + lean * (offsets[favourite] - middle);
            for (int rank = 0; rank < children; rank++) {
                offsets[shape.child(node, rank)] -= own;
            }
            if (children > 0) {
                int last = shape.child(node, children - 1);
                firstLeaves[node] = offsets[node + 1] + firstLeaves[node + 1];
                lastLeaves[node] = offsets[last] + lastLeaves[last];
            }
            for (int level = 1; level < levels; level++) {
                right[level] = children == 0 ? (hanging[node] + GAP) / 2 : right[level] - own;
                left[level] = children == 0 ? -right[level] : left[level] - own;
            }
            right[0] = (widths[node] + GAP) / 2;
            left[0] = -right[0];
            lefts[node] = left;
            rights[node] = right;
        }
        offsets[0] = -Arrays.stream(lefts[0]).min().orElseThrow();
        for (int node = 1; node < size; node++) {
            offsets[node] += offsets[shape.parent(node)];
        }
        return new TreeLayout(
                shape,
                widths,
                offsets,
                offsets[0] + Arrays.stream(rights[0]).max().orElseThrow());
    }

    double width() {
        return width;
    }

    double width(int node) {
        return widths[node];
    }

    double centre(int node) {
        return centres[node];
    }

    /** The nodes at one depth, from left to right. */
    synchronized int[] level(int depth) {
        if (levels.isEmpty()) {
            int[] counts = new int[shape.levels()];
            IntStream.range(0, shape.size()).forEach(node -> counts[shape.depth(node)]++);
            Arrays.stream(counts).forEach(count -> levels.add(new int[count]));
            for (int node = shape.size() - 1; node >= 0; node--) {
                levels.get(shape.depth(node))[--counts[shape.depth(node)]] = node;
            }
        }
        return levels.get(depth);
    }
}
