package descent.picture.tree;

import descent.picture.PreorderNode;
import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;

/** A tree that is whole at every step. A step may point at some of its nodes. */
final class FinishedTree implements GrowingTree {
    private final List<PreorderNode> nodes;
    private final TreeShape shape;
    private final Yield leaves;
    private final String empty;

    /** For each step, the letters to set beside nodes. */
    private final IntFunction<SortedMap<Integer, String>> pointers;

    private final double pointerWidth;

    FinishedTree(List<PreorderNode> nodes) {
        this(nodes, step -> Collections.emptySortedMap(), "");
    }

    FinishedTree(List<PreorderNode> nodes, IntFunction<SortedMap<Integer, String>> pointers, String longestPointer) {
        this.nodes = nodes;
        this.pointers = pointers;
        pointerWidth = longestPointer.isEmpty() ? 0 : pointer(longestPointer).width(View.TEXT) + Look.BESIDE;
        shape = TreeShape.ofDepths(nodes.stream().mapToInt(PreorderNode::depth).toArray());
        leaves = new Yield(
                shape,
                node -> nodes.get(node).kind() == PreorderNode.Kind.TOKEN,
                node -> nodes.get(node).label(),
                (left, right) -> false);
        empty = nodes.stream()
                .filter(node -> node.kind() == PreorderNode.Kind.EMPTY)
                .map(PreorderNode::label)
                .findFirst()
                .orElse("");
    }

    @Override
    public TreeShape shape() {
        return shape;
    }

    @Override
    public Look look(int node, int step) {
        String pointer = pointers.apply(step).getOrDefault(node, "");
        NodeStyle style = switch (nodes.get(node).kind()) {
            case BRANCH -> pointer.isEmpty() ? NodeStyle.RETURNED : NodeStyle.RUNNING;
            case TOKEN -> NodeStyle.MATCHED;
            case EMPTY -> NodeStyle.EMPTY;
            case AWAITED -> NodeStyle.AWAITED;
        };
        return new Look(
                nodes.get(node).label(),
                style,
                style == NodeStyle.MATCHED,
                StyledText.EMPTY,
                pointer.isEmpty() ? StyledText.EMPTY : pointer(pointer),
                Optional.empty());
    }

    @Override
    public double width(int node, int from) {
        return nodes.get(node).kind() == PreorderNode.Kind.EMPTY
                ? View.TEXT
                : NodeStyle.width(nodes.get(node).label())
                        + (nodes.get(node).kind() == PreorderNode.Kind.BRANCH ? 2 * pointerWidth : 0);
    }

    @Override
    public double captionWidth(int node) {
        return 0;
    }

    @Override
    public int placedAt(int node) {
        return 0;
    }

    @Override
    public int appearsAt(int node) {
        return 0;
    }

    @Override
    public int endsAt(int node) {
        return 0;
    }

    @Override
    public int focus(int step) {
        return pointers.apply(step).keySet().stream().findFirst().orElse(0);
    }

    @Override
    public String summary(int first, int last, int characters) {
        String text = leaves.of(first, last, characters);
        return text.isEmpty() ? empty : text;
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        return nodes;
    }

    private static StyledText pointer(String letters) {
        return StyledText.code(letters, Ink.NOW).bold();
    }
}
