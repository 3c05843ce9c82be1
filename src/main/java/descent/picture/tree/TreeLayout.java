package descent.picture.tree;

import descent.picture.PreorderNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Places the nodes of a finished tree, so that none moves once it has appeared. Each subtree has a strip of its own, so
 * the leaves read from left to right as the input does. Three passes over arrays do it, with no recursion.
 */
final class TreeLayout {
    private static final double GAP = 8;

    private final int[] parents;
    private final double[] widths;
    private final double[] centres;
    private final List<int[]> levels = new ArrayList<>();
    private final double width;

    /** @param parents for each node in preorder, its parent's index; the root, which comes first, has -1 */
    TreeLayout(int[] parents, double[] widths) {
        this.parents = parents;
        this.widths = widths;
        int size = parents.length;
        double[] childStrips = new double[size];
        double[] strips = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            strips[i] = Math.max(widths[i] + GAP, childStrips[i]);
            if (i > 0) {
                childStrips[parents[i]] += strips[i];
            }
        }
        width = strips[0];

        double[] lefts = new double[size];
        double[] cursors = new double[size];
        for (int i = 0; i < size; i++) {
            if (i > 0) {
                lefts[i] = cursors[parents[i]];
                cursors[parents[i]] += strips[i];
            }
            cursors[i] = lefts[i] + (strips[i] - childStrips[i]) / 2;
        }

        centres = new double[size];
        int[] lastChildren = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            double half = (widths[i] + GAP) / 2;
            double wanted = lastChildren[i] == 0 ? lefts[i] : (centres[i + 1] + centres[lastChildren[i]]) / 2;
            centres[i] = Math.max(lefts[i] + half, Math.min(lefts[i] + strips[i] - half, wanted));
            if (i > 0 && lastChildren[parents[i]] == 0) {
                lastChildren[parents[i]] = i;
            }
        }
        sortIntoLevels();
    }

    static TreeLayout of(List<PreorderNode> preorderNodes, ToDoubleFunction<PreorderNode> width) {
        int[] parents = new int[preorderNodes.size()];
        int[] lastAtDepth = new int[preorderNodes.size()];
        for (int i = 0; i < parents.length; i++) {
            int depth = preorderNodes.get(i).depth();
            parents[i] = depth == 0 ? -1 : lastAtDepth[depth - 1];
            lastAtDepth[depth] = i;
        }
        return new TreeLayout(parents, preorderNodes.stream().mapToDouble(width).toArray());
    }

    private void sortIntoLevels() {
        int[] depths = new int[parents.length];
        int[] counts = new int[parents.length];
        for (int i = 0; i < parents.length; i++) {
            depths[i] = i == 0 ? 0 : depths[parents[i]] + 1;
            counts[depths[i]]++;
        }
        for (int depth = 0; depth < counts.length && counts[depth] > 0; depth++) {
            levels.add(new int[counts[depth]]);
        }
        for (int i = parents.length - 1; i >= 0; i--) {
            levels.get(depths[i])[--counts[depths[i]]] = i;
        }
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

    int parent(int node) {
        return parents[node];
    }

    int levelCount() {
        return levels.size();
    }

    /** The nodes at one depth, from left to right. */
    int[] level(int depth) {
        return levels.get(depth);
    }
}
