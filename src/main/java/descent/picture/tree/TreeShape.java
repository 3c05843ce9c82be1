package descent.picture.tree;

import java.util.Arrays;

/** Which node of a tree is whose child. Nodes are numbered in preorder, from 0 for the root. */
final class TreeShape {
    private final int[] parents;
    private final int[] depths;
    private final int[] ends;
    private final int[] children;
    private final int[] firstChildren;
    private final int[] ranks;
    private final int levels;

    /** The root's parent is -1. */
    TreeShape(int[] parents) {
        this.parents = parents;
        int size = parents.length;
        depths = new int[size];
        ranks = new int[size];
        firstChildren = new int[size + 1];
        for (int i = 1; i < size; i++) {
            depths[i] = depths[parents[i]] + 1;
            ranks[i] = firstChildren[parents[i] + 1]++;
        }
        for (int i = 0; i < size; i++) {
            firstChildren[i + 1] += firstChildren[i];
        }
        children = new int[size];
        ends = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            ends[i] = Math.max(ends[i], i + 1);
            if (i > 0) {
                children[firstChildren[parents[i]] + ranks[i]] = i;
                ends[parents[i]] = Math.max(ends[parents[i]], ends[i]);
            }
        }
        levels = 1 + Arrays.stream(depths).max().orElse(0);
    }

    /** From the depth of each node. */
    static TreeShape ofDepths(int[] depths) {
        int[] parents = new int[depths.length];
        int[] lastAtDepth = new int[depths.length];
        for (int i = 0; i < depths.length; i++) {
            parents[i] = depths[i] == 0 ? -1 : lastAtDepth[depths[i] - 1];
            lastAtDepth[depths[i]] = i;
        }
        return new TreeShape(parents);
    }

    int size() {
        return parents.length;
    }

    int levels() {
        return levels;
    }

    int parent(int node) {
        return parents[node];
    }

    int depth(int node) {
        return depths[node];
    }

    /** The first node that comes after its subtree. */
    int end(int node) {
        return ends[node];
    }

    int childCount(int node) {
        return firstChildren[node + 1] - firstChildren[node];
    }

    int child(int node, int rank) {
        return children[firstChildren[node] + rank];
    }

    /** Its place among its parent's children. */
    int rank(int node) {
        return ranks[node];
    }
}
