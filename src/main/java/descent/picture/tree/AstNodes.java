package descent.picture.tree;

import descent.grammar.Terminal;
import descent.parser.ast.AstNode;
import descent.parser.ast.AstValue;
import descent.picture.PreorderNode;
import descent.picture.View;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
import descent.source.BinarySearch;
import descent.source.Prose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The abstract syntax tree, each node from the step that completes it, with its value if it has one. */
final class AstNodes implements GrowingTree {
    private final List<AstNode> parts;
    private final TreeShape shape;
    private final int[] placedAt;
    private final int[] byStep;

    private AstNodes(List<AstNode> parts, TreeShape shape) {
        this.parts = parts;
        this.shape = shape;
        placedAt = parts.stream().mapToInt(part -> part.step()).toArray();
        for (int i = parts.size() - 1; i > 0; i--) {
            placedAt[shape.parent(i)] = Math.min(placedAt[shape.parent(i)], placedAt[i]);
        }
        byStep = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingInt(this::appearsAt).thenComparingInt(node -> -shape.depth(node)))
                .mapToInt(node -> node)
                .toArray();
    }

    /** Nothing if the tree has too many nodes to draw. */
    static Optional<AstNodes> of(AstNode root) {
        List<AstNode> parts = new ArrayList<>();
        IntStream.Builder parents = IntStream.builder();
        Deque<Map.Entry<AstNode, Integer>> todo = new ArrayDeque<>(List.of(Map.entry(root, -1)));
        while (!todo.isEmpty() && parts.size() <= ForestView.MOST_NODES) {
            AstNode part = todo.element().getKey();
            parents.add(todo.pop().getValue());
            for (int i = part.children().size() - 1; i >= 0; i--) {
                todo.push(Map.entry(part.children().get(i), parts.size()));
            }
            parts.add(part);
        }
        return todo.isEmpty()
                ? Optional.of(new AstNodes(parts, new TreeShape(parents.build().toArray())))
                : Optional.empty();
    }

    @Override
    public TreeShape shape() {
        return shape;
    }

    @Override
    public Look look(int node, int step) {
        boolean isLeaf = parts.get(node).isLeaf();
        NodeStyle style = isLeaf ? NodeStyle.MATCHED : NodeStyle.RETURNED;
        Link link = Link.to(new HoverTarget(Terminal.ERROR, Integer.MAX_VALUE / 2 + node, -1), appearsAt(node));
        return new Look(label(node), style, isLeaf, StyledText.EMPTY, value(node), Optional.of(link));
    }

    @Override
    public double width(int node, int from) {
        return NodeStyle.width(label(node))
                + (value(node).isEmpty() ? 0 : 2 * (value(node).width(View.TEXT) + Look.BESIDE));
    }

    @Override
    public double captionWidth(int node) {
        return 0;
    }

    /** A node comes after its children, but their places depend on it. */
    @Override
    public int placedAt(int node) {
        return placedAt[node];
    }

    @Override
    public int appearsAt(int node) {
        return parts.get(node).step();
    }

    @Override
    public int endsAt(int node) {
        return appearsAt(node);
    }

    @Override
    public int focus(int step) {
        return byStep[Math.max(0, BinarySearch.first(byStep.length, i -> appearsAt(byStep[i]) > step) - 1)];
    }

    @Override
    public boolean leavesAreText() {
        return false;
    }

    /** The operands without their operators would mislead. */
    @Override
    public String summary(int first, int last, int characters) {
        String count = Prose.count((long) shape.end(last) - first - (first == last ? 1 : 0), "node");
        return count.length() <= characters ? count : "…";
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        return IntStream.range(0, parts.size())
                .mapToObj(node -> appearsAt(node) > step
                        ? new PreorderNode(shape.depth(node), "", PreorderNode.Kind.AWAITED)
                        : new PreorderNode(
                                shape.depth(node),
                                label(node),
                                parts.get(node).isLeaf() ? PreorderNode.Kind.TOKEN : PreorderNode.Kind.BRANCH))
                .toList();
    }

    private String label(int node) {
        return Prose.excerpt(parts.get(node).label());
    }

    private StyledText value(int node) {
        AstValue value = parts.get(node).value();
        // A number, with a sign or without, is its own value.
        if (shape.end(node) - node <= 2 || value.text().isEmpty()) {
            return StyledText.EMPTY;
        }
        return value.number().isPresent()
                ? StyledText.code("= " + Prose.excerpt(value.text()), Ink.KEYWORD)
                : StyledText.code(value.text(), Ink.ERROR);
    }
}
