package descent.parser.trace;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The leftmost or the rightmost derivation of a finished tree. The rightmost is the leftmost of the tree in a mirror. */
public final class TreeDerivation {
    /**
     * A node of the tree, which is listed in preorder.
     *
     * @param isExpanded false for a token, and for a nonterminal that an error left unfinished; a derivation stops at such a one
     */
    public record Node(Symbol symbol, int depth, boolean isExpanded) {}

    /** A sentential form, from left to right: what its last replacement put in, and what stands on either side. */
    public record Form(List<Symbol> before, List<Symbol> fresh, List<Symbol> after) {
        public List<Symbol> symbols() {
            return Stream.of(before, fresh, after).flatMap(List::stream).toList();
        }
    }

    private final List<Node> nodes;
    private final boolean isRightmost;

    /** The nodes in the order in which the derivation meets them. The other arrays go by the places in this one. */
    private final int[] order;

    private final int[] ends;
    private final int[] replaced;
    private final int[] leaves;

    public TreeDerivation(List<Node> nodes, boolean isRightmost) {
        this.nodes = nodes;
        this.isRightmost = isRightmost;
        int[] preorder = IntStream.range(0, nodes.size()).toArray();
        int[] plainEnds = ends(preorder);
        // Backwards, a mirrored preorder is the postorder: by where the subtree ends, and the deepest first.
        order = !isRightmost
                ? preorder
                : IntStream.range(0, nodes.size())
                        .boxed()
                        .sorted(Comparator.<Integer>comparingInt(node -> -plainEnds[node])
                                .thenComparingInt(node -> node))
                        .mapToInt(node -> node)
                        .toArray();
        ends = isRightmost ? ends(order) : plainEnds;
        leaves = IntStream.range(0, order.length)
                .filter(i -> at(i).symbol() instanceof Terminal)
                .toArray();
        replaced = IntStream.range(0, order.length)
                .filter(i -> at(i).symbol() instanceof Nonterminal)
                .takeWhile(i -> at(i).isExpanded())
                .toArray();
    }

    /** The tree of a run, in the written rules. */
    public static List<Node> nodesOf(Trace trace) {
        return trace.writtenTree().nodes().stream()
                .map(node -> new Node(
                        node.symbol(),
                        node.depth() - 1,
                        node.node().decidedAt() != StackNode.NEVER && node.finishedAt() != StackNode.NEVER))
                .toList();
    }

    public boolean isRightmost() {
        return isRightmost;
    }

    /** How many forms it has. The first is the start symbol. */
    public int size() {
        return replaced.length + 1;
    }

    /** The index of the node whose replacement gives that form; not for form 0. */
    public int replaced(int form) {
        return order[replaced[form - 1]];
    }

    /** With up to so many symbols on each side of the replacement. */
    public Form form(int form, int most) {
        if (form == 0) {
            return new Form(List.of(nodes.get(0).symbol()), List.of(), List.of());
        }
        int node = replaced[form - 1];
        int passed = BinarySearch.first(leaves.length, i -> leaves[i] > node);
        List<Symbol> settled = symbols(Arrays.stream(leaves, Math.max(0, passed - most), passed));
        List<Symbol> fresh = symbols(IntStream.iterate(node + 1, i -> i < ends[node], i -> ends[i]));
        List<Symbol> waiting = symbols(IntStream.iterate(ends[node], i -> i < order.length, i -> ends[i])
                .limit(most));
        return isRightmost ? new Form(waiting, fresh, settled) : new Form(settled, fresh, waiting);
    }

    private List<Symbol> symbols(IntStream places) {
        List<Symbol> symbols =
                new ArrayList<>(places.mapToObj(i -> at(i).symbol()).toList());
        if (isRightmost) {
            Collections.reverse(symbols);
        }
        return symbols;
    }

    private Node at(int place) {
        return nodes.get(order[place]);
    }

    /** For each place in a preorder, the first place after its subtree. */
    private int[] ends(int[] preorder) {
        int[] after = new int[preorder.length];
        for (int i = preorder.length - 1; i >= 0; i--) {
            after[i] = i + 1;
            while (after[i] < preorder.length
                    && nodes.get(preorder[after[i]]).depth()
                            > nodes.get(preorder[i]).depth()) {
                after[i] = after[after[i]];
            }
        }
        return after;
    }
}
