package descent.parser.trace;

import descent.parser.ParserDefinition;
import descent.source.BinarySearch;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parse tree of a trace in the written rules, with the children that are only awaited. It is made on first use. */
public final class TreeInWrittenRules {
    private final ParserDefinition parser;
    private final List<StackNode> pushed;
    private final List<TreeNode> nodes = new ArrayList<>();

    /** For each node that was pushed, how many nodes of the tree come before it. */
    private int[] starts = {};

    /** For each call that went round, its rounds in order. */
    private final Map<StackNode, List<TreeNode>> rounds = new HashMap<>();

    TreeInWrittenRules(ParserDefinition parser, List<StackNode> pushed) {
        this.parser = parser;
        this.pushed = pushed;
    }

    /** In preorder. */
    public synchronized List<TreeNode> nodes() {
        if (starts.length == 0) {
            build();
        }
        return Collections.unmodifiableList(nodes);
    }

    /** The node of a token, or the highest that a call has by that step. */
    public TreeNode of(StackNode node, int step) {
        List<TreeNode> all = nodes();
        List<TreeNode> above = rounds.getOrDefault(node, List.of());
        return all.get(starts[node.index()]
                + above.size()
                - BinarySearch.first(above.size(), i -> above.get(i).appearsAt() > step));
    }

    private void build() {
        nodes.clear();
        rounds.clear();
        Map<StackNode, List<StackNode>> helpers =
                pushed.stream().filter(this::isRound).collect(Collectors.groupingBy(StackNode::parent));
        int[] before = new int[pushed.size()];
        // For each call, the node that takes its next children.
        TreeNode[] growing = new TreeNode[pushed.size()];
        for (StackNode node : pushed) {
            Cancellation.check();
            before[node.index()] = nodes.size();
            TreeNode parent =
                    node.parent().isEntry() ? null : growing[node.parent().index()];
            if (node.isInTree()) {
                growing[node.index()] = add(node, helpers.getOrDefault(node, List.of()), parent);
            } else if (parent != null && isRound(node)) {
                growing[node.parent().index()] = parent.parent().orElseThrow();
            }
        }
        starts = before;
    }

    /** In preorder a call's last round comes first, and its own node last. */
    private TreeNode add(StackNode call, List<StackNode> helpers, @Nullable TreeNode caller) {
        TreeNode parent = caller;
        for (int i = helpers.size(); i >= 0; i--) {
            if (parent != null) {
                parent.hasChildren = true;
            }
            parent = new TreeNode(i == 0 ? call : helpers.get(i - 1), parent, i < helpers.size(), nodes.size());
            nodes.add(parent);
        }
        if (!helpers.isEmpty()) {
            List<TreeNode> above = new ArrayList<>(nodes.subList(nodes.size() - 1 - helpers.size(), nodes.size() - 1));
            Collections.reverse(above);
            rounds.put(call, above);
        }
        return nodes.get(nodes.size() - 1);
    }

    private boolean isRound(StackNode node) {
        return node.isHelper() && node.production().filter(parser::isRound).isPresent();
    }
}
