package descent.picture.tree;

import descent.grammar.Terminal;
import descent.parser.trace.Ast;
import descent.picture.PreorderNode;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Typeface;
import descent.picture.drawing.Viewport;
import descent.source.Prose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The abstract syntax tree, each node from the step that completes it, with its value if it has one. */
public final class AstView implements View {
    private static final double MARGIN = 16;
    private static final double LEVEL = 50;

    private record Placed(Ast.Part part, int depth) {
        PreorderNode preorderNode() {
            return new PreorderNode(
                    depth,
                    Prose.excerpt(part.label),
                    part.children.isEmpty() ? PreorderNode.Kind.TOKEN : PreorderNode.Kind.BRANCH);
        }

        StyledText value() {
            return part.children.isEmpty() || part.value.text().isEmpty()
                    ? StyledText.EMPTY
                    : StyledText.code(
                            part.value.number().isPresent()
                                    ? "= " + Prose.excerpt(part.value.text())
                                    : part.value.text(),
                            part.value.number().isPresent() ? Ink.KEYWORD : Ink.ERROR);
        }
    }

    private final List<Placed> nodes;
    private final TreeLayout layout;

    private AstView(List<Placed> nodes) {
        this.nodes = nodes;
        Iterator<Placed> inOrder = nodes.iterator();
        layout = TreeLayout.of(
                nodes.stream().map(Placed::preorderNode).toList(),
                preorderNode -> TreeNodeStyle.width(preorderNode)
                        + 2 * inOrder.next().value().width(SMALL)
                        + 8);
    }

    public static View of(Ast ast) {
        List<Placed> nodes = new ArrayList<>();
        Deque<Placed> todo = new ArrayDeque<>(
                ast.root().map(root -> new Placed(root, 0)).stream().toList());
        while (!todo.isEmpty() && nodes.size() <= ForestView.MOST_NODES) {
            Placed next = todo.pop();
            nodes.add(next);
            for (int i = next.part().children.size() - 1; i >= 0; i--) {
                todo.push(new Placed(next.part().children.get(i), next.depth() + 1));
            }
        }
        return nodes.isEmpty()
                ? ForestView.saying("Nothing is left once brackets and empty rules are dropped.")
                : todo.isEmpty() ? new AstView(nodes) : ForestView.saying("This tree is too large to draw.");
    }

    @Override
    public boolean zooms() {
        return true;
    }

    @Override
    public Size natural(int step) {
        return new Size(
                layout.width() + 2 * MARGIN, (layout.levelCount() - 1) * LEVEL + TreeNodeStyle.HEIGHT + 2 * MARGIN);
    }

    @Override
    public Point follow(int step, Size window) {
        int newest = IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).part().step <= step)
                .boxed()
                .max(Comparator.comparingInt(i -> nodes.get(i).part().step))
                .orElse(0);
        Size whole = natural(step);
        return new Point(
                ParseTreeView.stride(
                        centre(newest).x(), window.width(), whole.width(), (whole.width() - window.width()) / 2),
                ParseTreeView.stride(centre(newest).y(), window.height(), whole.height(), 0));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Placed node = nodes.get(i);
            Point centre = centre(i);
            if (i > 0 && nodes.get(layout.parent(i)).part().step <= step) {
                Point above = centre(layout.parent(i));
                Shape edge = new Shape.Line(
                        above.x(),
                        above.y() + TreeNodeStyle.HEIGHT / 2,
                        centre.x(),
                        centre.y() - TreeNodeStyle.HEIGHT / 2,
                        Stroke.solid(Ink.EDGE, 1.2));
                figures.add(Figure.of("edge", i, new Rect(above.x(), above.y(), 0, 0), List.of(edge))
                        .entering(Figure.Entrance.GROW));
            }
            if (node.part().step <= step) {
                Rect box = Rect.around(
                        centre.x(), centre.y(), TreeNodeStyle.width(node.preorderNode()), TreeNodeStyle.HEIGHT);
                List<Shape> shapes = new ArrayList<>(TreeNodeStyle.finished(node.preorderNode(), centre));
                shapes.addAll(node.value().at(box.right() + 4, centre.y() - 6, SMALL));
                figures.add(Figure.of("node", i, box, shapes)
                        .linked(Link.to(
                                new HoverTarget(Terminal.ERROR, Integer.MAX_VALUE / 2 + i, -1), node.part().step)));
            }
        }
        if (figures.isEmpty()) {
            Rect area = viewport.area();
            figures.add(Figure.of(
                    "note",
                    0,
                    area,
                    StyledText.of("No operand yet", Ink.MUTED, Typeface.SANS)
                            .centredAt(area.centreX(), area.y() + MARGIN, SMALL)));
        }
        return new Picture(figures);
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        return nodes.stream()
                .map(node -> node.part().step <= step
                        ? node.preorderNode()
                        : new PreorderNode(node.depth(), "", PreorderNode.Kind.AWAITED))
                .toList();
    }

    private Point centre(int index) {
        return new Point(
                MARGIN + layout.centre(index),
                MARGIN + TreeNodeStyle.HEIGHT / 2 + nodes.get(index).depth() * LEVEL);
    }
}
