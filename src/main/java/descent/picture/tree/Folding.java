package descent.picture.tree;

import descent.picture.TreeFolds;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what to fold of a tree that does not fit. The root and the open path stay. Finished subtrees fold, oldest first;
 * then the older siblings of a level become one; and last the upper part of the path is condensed.
 */
final class Folding {
    /** One picture serves up to this many steps, so that most steps move no node. */
    private static final int LONGEST_SPAN = 16;
    /** No room holds more, and the search ends here whatever the tree's size. */
    private static final int MOST_UNFOLDED = 120;

    private static final int MOST_MISSES = 12;

    /** What the room can take. */
    interface Space {
        int levels();

        /** Subtrees are unfolded no deeper than this, though more levels could be squeezed in. */
        default int easyLevels() {
            return levels();
        }

        /** From the loosest to the tightest. */
        List<Digest.Tightness> ladder();

        /** The loosest rungs that are worth trying for a picture that serves that many steps. */
        int rungs(int span);

        boolean holds(Digest digest);
    }

    private final GrowingTree tree;
    private final TreeShape shape;
    /** When each node ends, made to grow from left to right among siblings, and from child to parent. */
    private final int[] endsAt;
    /** For each node, the rank of its next sibling that has its place sooner. Rounds of a loop come after what follows the loop. */
    private final int[] sooner;

    Folding(GrowingTree tree) {
        this.tree = tree;
        shape = tree.shape();
        endsAt = new int[shape.size()];
        sooner = new int[shape.size()];
        endsAt[0] = tree.endsAt(0);
        for (int node = 0; node < shape.size(); node++) {
            int children = shape.childCount(node);
            int end = endsAt[node];
            for (int rank = children - 1; rank >= 0; rank--) {
                int child = shape.child(node, rank);
                end = Math.min(end, tree.endsAt(child));
                endsAt[child] = end;
                int next = rank + 1;
                while (next < children && tree.slotAt(shape.child(node, next)) >= tree.slotAt(child)) {
                    next = sooner[shape.child(node, next)];
                }
                sooner[child] = next;
            }
        }
    }

    GrowingTree tree() {
        return tree;
    }

    int endsAt(int node) {
        return endsAt[node];
    }

    /** The first rank from that one on whose child has its place at the step; past the last if there is none. */
    int nextPlaced(int node, int rank, int step) {
        int next = rank;
        while (next < shape.childCount(node) && tree.slotAt(shape.child(node, next)) > step) {
            next = sooner[shape.child(node, next)];
        }
        return next;
    }

    /** The node that has a child's place at the step. */
    int childAt(int node, int rank, int step) {
        int child = shape.child(node, rank);
        return tree.placedAt(child) <= step ? child : tree.highest(child, step);
    }

    /** The same for every step of the span that it names. It may be too large for the space, if nothing fits. */
    Digest at(int step, int length, TreeFolds folds, Space space) {
        boolean insists = folds.step() == step;
        for (int span = insists ? 1 : LONGEST_SPAN; span > 1 && space.rungs(span) > 0; span /= 2) {
            int from = step - step % span;
            int to = Math.min(length, from + span - 1);
            int rungs = space.rungs(span);
            Optional<Digest> steady = paths(from, to, folds.unfolded(), space.levels())
                    .filter(paths -> paths.skipsTo() < 0 && isSteady(paths, from, to, folds))
                    .flatMap(paths -> loosest(paths, from, to, folds, space, rungs));
            if (steady.isPresent()) {
                return steady.get();
            }
        }
        int rungs = space.ladder().size();
        Digest.Tightness tightest = space.ladder().get(rungs - 1);
        Optional<Digest.Paths> asked = paths(step, step, folds.unfolded(), insists ? MOST_UNFOLDED : space.levels());
        Optional<Digest> found =
                asked.flatMap(paths -> loosest(paths, step, step, folds, space, insists ? rungs / 2 : rungs));
        if (found.isPresent() || (insists && asked.isPresent())) {
            return found.orElseGet(() -> new Digest(
                    this, asked.orElseThrow(), step, step, space.ladder().get(rungs / 2), Map.of()));
        }
        for (int levels = space.levels(); ; levels--) {
            Digest.Paths paths = paths(step, step, Set.of(), levels).orElseThrow();
            Optional<Digest> fitting = loosest(paths, step, step, folds, space, rungs);
            if (fitting.isPresent() || levels <= 3) {
                return fitting.orElseGet(() -> new Digest(this, paths, step, step, tightest, Map.of()));
            }
        }
    }

    /** A span ends where a new node comes above an old one, where the tree is complete, and where the user has folded. */
    private boolean isSteady(Digest.Paths paths, int from, int to, TreeFolds folds) {
        boolean completes = from < endsAt[paths.root()] && endsAt[paths.root()] <= to;
        return !completes
                && paths.children().keySet().stream()
                        .allMatch(node -> tree.highest(node, from) == tree.highest(node, to)
                                && !folds.folded().contains(node));
    }

    /** The paths to the nodes that the steps are about, and to those that the user has unfolded; nothing if those are too long. */
    private Optional<Digest.Paths> paths(int from, int to, Set<Integer> unfolded, int levels) {
        Map<Integer, SortedSet<Integer>> children = new HashMap<>();
        int root = tree.highest(0, to);
        List<Integer> tips = Stream.concat(
                        IntStream.rangeClosed(from, to).mapToObj(tree::focus),
                        unfolded.stream().filter(node -> node < endsAt.length && endsAt[node] <= from))
                .distinct()
                .toList();
        for (int tip : tips) {
            List<Integer> path = IntStream.iterate(tip, node -> node >= 0, node -> tree.parentAt(node, to))
                    .limit(Math.max(3, levels) + 1L)
                    .boxed()
                    .toList();
            // The children of the tip take a level too.
            int room = Math.max(3, levels - (shape.childCount(tip) > 0 ? 1 : 0));
            boolean isLong = path.size() > room;
            if (isLong && tips.size() > 1) {
                return Optional.empty();
            }
            int kept = isLong ? room - 2 : path.size();
            for (int i = 0; i < kept; i++) {
                SortedSet<Integer> ranks = children.computeIfAbsent(path.get(i), unseen -> new TreeSet<>());
                if (i > 0) {
                    ranks.add(shape.rank(tree.slot(path.get(i - 1), to)));
                }
            }
            if (isLong) {
                children.put(root, new TreeSet<>());
                return Optional.of(new Digest.Paths(root, children, path.get(kept - 1), levels));
            }
        }
        return Optional.of(new Digest.Paths(root, children, -1, levels));
    }

    private Optional<Digest> loosest(Digest.Paths paths, int from, int to, TreeFolds folds, Space space, int rungs) {
        Digest.Paths kept = without(paths, folds, from);
        return space.ladder().stream()
                .limit(rungs)
                .map(tightness -> new Digest(this, kept, from, to, tightness, Map.of()))
                .filter(space::holds)
                .findFirst()
                .map(base -> unfold(base, kept, folds, space));
    }

    /** What the user has folded is not kept open, even while the step is about it. */
    private Digest.Paths without(Digest.Paths paths, TreeFolds folds, int step) {
        Map<Integer, SortedSet<Integer>> children = new HashMap<>(paths.children());
        children.keySet().removeIf(node -> folds.folded().contains(node) && endsAt[node] <= step);
        return new Digest.Paths(paths.root(), children, paths.skipsTo(), paths.levels());
    }

    /** Unfolds the newest subtrees for as long as there is room. Of a tree that is complete, it is the largest. */
    private Digest unfold(Digest base, Digest.Paths paths, TreeFolds folds, Space space) {
        boolean isComplete = endsAt[paths.root()] <= base.from();
        Comparator<Digest.Item> order = isComplete
                ? Comparator.comparingInt(item -> item.node() - shape.end(item.node()))
                : Comparator.comparingInt(item -> -endsAt[item.node()]);
        Map<Integer, Integer> unfolded = new HashMap<>();
        Set<Integer> tried = new HashSet<>(folds.folded());
        Digest best = base;
        // Detail in one finished subtree is only clutter beside a level that had to pile up its siblings.
        if (!isComplete && base.items().stream().anyMatch(item -> item.kind() == Digest.Kind.OLDER)) {
            return base;
        }
        for (int misses = 0; unfolded.size() < MOST_UNFOLDED && misses < (isComplete ? MOST_MISSES : 1); ) {
            Optional<Digest.Item> next = best.items().stream()
                    .filter(item -> item.kind() == Digest.Kind.FOLDED
                            && !tried.contains(item.node())
                            && item.depth() + 2 < Math.max(base.levels(), space.easyLevels()))
                    .min(order);
            if (next.isEmpty()) {
                break;
            }
            int node = next.get().node();
            tried.add(node);
            // A complete tree has no steps to come that need the room, so it may fold the node's older children
            // together.
            int usual = space.ladder().get(0).siblings();
            Optional<Digest> larger = IntStream.iterate(
                            usual,
                            siblings -> siblings > 2,
                            siblings -> Math.min(siblings, shape.childCount(node)) * 2 / 3)
                    .limit(isComplete ? usual : 1)
                    .mapToObj(siblings -> {
                        unfolded.put(node, siblings);
                        return new Digest(this, paths, base.from(), base.to(), base.tightness(), unfolded);
                    })
                    .filter(space::holds)
                    .findFirst();
            if (larger.isEmpty()) {
                unfolded.remove(node);
                misses++;
            }
            best = larger.orElse(best);
        }
        return best;
    }
}
