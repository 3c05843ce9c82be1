package descent.picture.tree;

import descent.picture.PreorderNode;
import descent.picture.View;
import descent.picture.drawing.StyledText;
import java.util.List;
import java.util.Optional;

/** A tree that is the same at every step. */
final class FinishedTree implements GrowingTree {
    private final List<PreorderNode> nodes;
    private final TreeShape shape;
    private final Yield leaves;
    private final String empty;

    FinishedTree(List<PreorderNode> nodes) {
        this.nodes = nodes;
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
        NodeStyle style = switch (nodes.get(node).kind()) {
            case BRANCH -> NodeStyle.RETURNED;
            case TOKEN -> NodeStyle.MATCHED;
            case EMPTY -> NodeStyle.EMPTY;
            case AWAITED -> NodeStyle.AWAITED;
        };
        return new Look(
                nodes.get(node).label(),
                style,
                style == NodeStyle.MATCHED,
                StyledText.EMPTY,
                StyledText.EMPTY,
                Optional.empty());
    }

    @Override
    public double width(int node, int from) {
        return nodes.get(node).kind() == PreorderNode.Kind.EMPTY
                ? View.TEXT
                : NodeStyle.width(nodes.get(node).label());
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
        return 0;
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
}
