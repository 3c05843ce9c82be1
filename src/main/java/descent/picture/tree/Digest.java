package descent.picture.tree;

import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/**
 * What is left of a tree when it is folded, in preorder. It keeps the path to every node that some steps are about, and
 * takes time in proportion to what it keeps, whatever the tree's size.
 */
final class Digest {
    /** What stands in a place. */
    enum Kind {
        /** A node, with its children after it. */
        NODE,
        /** A finished node, with the text of its subtree in place of its children. */
        FOLDED,
        /** Finished siblings, as their text. */
        OLDER,
        /** Tokens side by side, in one box. */
        TOKENS,
        /** Siblings that are awaited. */
        LATER,
        /** The levels between the root and the lower part of a long path. */
        LEVELS
    }

    /**
     * One thing to draw.
     *
     * @param last where it stands for siblings, the last of them
     * @param parent the index of the item above it
     */
    record Item(Kind kind, int node, int last, int parent, int depth, String text) {}

    /**
     * How tightly a tree is folded.
     *
     * @param siblings how many finished children of a node are shown singly, before one that is kept and after the last
     * @param characters about how long the text of a subtree may be
     * @param lean how far a node leans from the middle of its children towards the one that is kept, from 0 to 1; 0 where width is not short
     */
    record Tightness(int siblings, int characters, boolean joinsTokens, double lean) {}

    /**
     * What to keep.
     *
     * @param children for each node on a kept path, its children on such paths, by their ranks
     * @param skipsTo the node that hangs from the root in place of a long path's upper part, or -1
     * @param levels how many there is room for
     */
    record Paths(int root, Map<Integer, SortedSet<Integer>> children, int skipsTo, int levels) {}

    private final List<Item> items = new ArrayList<>();
    private final Folding folding;
    private final GrowingTree tree;
    private final TreeShape shape;
    private final Paths paths;
    private final int from;
    private final int to;
    private final Tightness tightness;
    private final Map<Integer, Integer> unfolded;

    /** @param unfolded the finished nodes whose children are shown, each with how many of them are shown singly */
    Digest(Folding folding, Paths paths, int from, int to, Tightness tightness, Map<Integer, Integer> unfolded) {
        this.folding = folding;
        tree = folding.tree();
        shape = tree.shape();
        this.paths = paths;
        this.from = from;
        this.to = to;
        this.tightness = tightness;
        this.unfolded = unfolded;
        add(paths.root(), -1);
    }

    List<Item> items() {
        return items;
    }

    /** The first of the steps that it is for. */
    int from() {
        return from;
    }

    int to() {
        return to;
    }

    Tightness tightness() {
        return tightness;
    }

    boolean isKept(int node) {
        return paths.children().containsKey(node);
    }

    /** The text of a folded node counts as a level. */
    int levels() {
        return 1
                + items.stream()
                        .mapToInt(item -> item.depth() + (item.kind() == Kind.FOLDED ? 1 : 0))
                        .max()
                        .orElse(0);
    }

    private void add(int node, int parent) {
        int children = shape.childCount(node);
        boolean isFinished = folding.endsAt(node) <= from;
        // One leaf takes no more room than a triangle over it. Under the lowest level there is room for neither.
        boolean isLowest = parent >= 0 && items.get(parent).depth() + 2 >= paths.levels();
        boolean isBare = shape.end(node) - node <= (isLowest ? 1 : 2);
        if (isFinished && !isBare && !isKept(node) && !unfolded.containsKey(node)) {
            put(
                    isLowest ? Kind.OLDER : Kind.FOLDED,
                    node,
                    node,
                    parent,
                    tree.summary(node, node, tightness.characters()));
            return;
        }
        int own = put(Kind.NODE, node, node, parent, "");
        if (parent < 0 && paths.skipsTo() >= 0) {
            add(paths.skipsTo(), put(Kind.LEVELS, node, paths.skipsTo(), own, "⋮"));
            return;
        }
        int siblings = unfolded.getOrDefault(node, tightness.siblings());
        int start = 0;
        for (int rank : paths.children().getOrDefault(node, Collections.emptySortedSet())) {
            addBetween(node, start, rank, siblings, own);
            add(folding.childAt(node, rank, to), own);
            start = rank + 1;
        }
        addBetween(node, start, children, siblings, own);
    }

    /** The children of those ranks, of which none is kept: first the finished ones, then the awaited. */
    private void addBetween(int node, int start, int end, int siblings, int parent) {
        int finished =
                start + BinarySearch.first(end - start, i -> folding.endsAt(shape.child(node, start + i)) > from);
        int singles = finished - start <= siblings + 1 && siblings > 0 ? start : Math.max(start, finished - siblings);
        if (singles > start) {
            addOlder(shape.child(node, start), shape.child(node, singles - 1), parent);
        }
        for (int rank = singles, next; rank < finished; rank = next) {
            next = rank + 1;
            while (tightness.joinsTokens()
                    && tree.leavesAreText()
                    && next < finished
                    && isPlainToken(shape.child(node, rank))
                    && isPlainToken(shape.child(node, next))) {
                next++;
            }
            int first = shape.child(node, rank);
            int last = shape.child(node, next - 1);
            if (first == last) {
                add(folding.childAt(node, rank, to), parent);
            } else {
                put(Kind.TOKENS, first, last, parent, tree.summary(first, last, tightness.characters() + 4));
            }
        }
        int left = Math.max(1, siblings);
        for (int rank = folding.nextPlaced(node, finished, to); rank < end; left--) {
            int child = folding.childAt(node, rank, to);
            rank = folding.nextPlaced(node, rank + 1, to);
            if (left <= 1 && (rank < end || tightness.characters() <= 1)) {
                put(Kind.LATER, child, child, parent, "…");
                break;
            }
            add(child, parent);
        }
    }

    private void addOlder(int first, int last, int parent) {
        if (first == last && tightness.lean() == 0) {
            add(first, parent);
            return;
        }
        boolean isOneToken = first == last && isPlainToken(first) && tightness.characters() > 1;
        put(
                isOneToken ? Kind.NODE : Kind.OLDER,
                first,
                last,
                parent,
                isOneToken ? "" : tree.summary(first, last, tightness.characters()));
    }

    private boolean isPlainToken(int node) {
        return shape.childCount(node) == 0 && tree.look(node, to).style() == NodeStyle.MATCHED;
    }

    private int put(Kind kind, int node, int last, int parent, String text) {
        items.add(new Item(
                kind, node, last, parent, parent < 0 ? 0 : items.get(parent).depth() + 1, text));
        return items.size() - 1;
    }
}
