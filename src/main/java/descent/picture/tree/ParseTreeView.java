package descent.picture.tree;

import descent.grammar.Terminal;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.parser.trace.TreeNode;
import descent.picture.PreorderNode;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Viewport;
import descent.source.BinarySearch;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parse tree: open calls stand out, and children that are awaited are ghosts. */
public final class ParseTreeView implements View {
    private static final double LEVEL = 42;
    private static final double MARGIN = 10;

    /** Below this scale text cannot be read, and is left out. */
    private static final double LEGIBLE = 0.35;

    /** Nodes closer than this on the screen, in pixels, are drawn as one. */
    private static final double CROWDED = 4;

    /** Of the edges that cross the window to children outside it, this many on each side are all drawn. */
    private static final int NEAR_EDGES = 32;

    /** With more levels than this in view, some are skipped. */
    private static final int MOST_LEVELS = 200;

    private final Trace trace;
    private final TreeNodeStyle look;
    private final List<TreeNodeStyle.ShownNode> shownNodes = new ArrayList<>();
    private final int[] knotOfNode;
    private final TreeLayout layout;

    public ParseTreeView(Trace trace, StyledSpelling spelling) {
        this.trace = trace;
        look = new TreeNodeStyle(trace, spelling);
        List<TreeNode> tree = trace.writtenTree().nodes();
        knotOfNode = new int[tree.size()];
        for (TreeNode node : tree) {
            Cancellation.check();
            knotOfNode[node.index()] = shownNodes.size();
            shownNodes.add(new TreeNodeStyle.ShownNode(node, false));
            if (node.derivesEmpty()) {
                shownNodes.add(new TreeNodeStyle.ShownNode(node, true));
            }
        }
        int[] parents = shownNodes.stream()
                .map(shownNode -> shownNode.isEmpty()
                        ? Optional.of(shownNode.tree())
                        : shownNode.tree().parent())
                .mapToInt(parent -> parent.map(node -> knotOfNode[node.index()]).orElse(-1))
                .toArray();
        layout = new TreeLayout(
                parents, shownNodes.stream().mapToDouble(look::width).toArray());
    }

    @Override
    public boolean zooms() {
        return true;
    }

    @Override
    public Size natural(int step) {
        return new Size(
                layout.width() + 2 * MARGIN,
                y(layout.levelCount() - 1) + TreeNodeStyle.HEIGHT / 2 + TreeNodeStyle.CAPTION + MARGIN / 2);
    }

    @Override
    public Rect used(int step) {
        return IntStream.range(0, shownNodes.size())
                .filter(i -> shownNodes.get(i).appearsAt() <= step)
                .mapToObj(i -> Rect.around(
                        x(i),
                        y(shownNodes.get(i).depth()) + TreeNodeStyle.CAPTION / 4,
                        layout.width(i) + 2 * MARGIN,
                        TreeNodeStyle.HEIGHT + TreeNodeStyle.CAPTION + MARGIN))
                .reduce(Rect::union)
                .orElseThrow();
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        List<PreorderNode> preorderNodes = new ArrayList<>();
        // Rounds that are yet to come take no level.
        int[] childDepths = new int[shownNodes.size()];
        for (int i = 0; i < shownNodes.size(); i++) {
            childDepths[i] = i == 0 ? 0 : childDepths[layout.parent(i)];
            if (shownNodes.get(i).appearsAt() <= step) {
                preorderNodes.add(look.preorderNode(shownNodes.get(i), childDepths[i]++, trace.at(step)));
            }
        }
        return preorderNodes;
    }

    /** The camera moves in strides, so that most steps leave it where it is. */
    @Override
    public Point follow(int step, Size window) {
        ParserState state = trace.at(step);
        StackNode current = state.step()
                .map(Step::node)
                .filter(node -> node.isInTree() && node.symbol() instanceof Terminal)
                .orElse(state.frame());
        TreeNode node = trace.writtenTree().of(current.isEntry() ? trace.root() : current, step);
        Size whole = natural(step);
        return new Point(
                stride(
                        x(knotOfNode[node.index()]),
                        window.width(),
                        whole.width(),
                        (whole.width() - window.width()) / 2),
                stride(y(node.depth() - 1) + LEVEL / 2, window.height(), whole.height(), 0));
    }

    static double stride(double focus, double window, double whole, double ifItFits) {
        double stride = window / 4;
        return whole <= window + 0.01
                ? ifItFits
                : Math.max(0, Math.min(whole - window, Math.round((focus - window / 2) / stride) * stride));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        ParserState state = trace.at(step);
        Rect area = viewport.area();
        double grain = CROWDED / viewport.scale();

        int top = Math.max(0, (int) ((area.y() - MARGIN) / LEVEL) - 1);
        int bottom = (int) Math.min(layout.levelCount() - 1, (area.bottom() - MARGIN) / LEVEL + 1);
        int levelStride = viewport.scale() < LEGIBLE ? Math.max(1, (bottom - top) / MOST_LEVELS) : 1;
        Set<TreeNodeStyle.ShownNode> children = new LinkedHashSet<>();
        List<Figure> nodes = new ArrayList<>();
        for (int depth = top - top % levelStride; depth <= bottom; depth += levelStride) {
            for (int index : inView(layout.level(depth), area, grain)) {
                TreeNodeStyle.ShownNode shownNode = shownNodes.get(index);
                if (shownNode.appearsAt() > step) {
                    if (!shownNode.isEmpty() && shownNode.node().awaitedAt() <= step) {
                        children.add(highest(shownNode.node(), step));
                    }
                    continue;
                }
                children.add(shownNode);
                if (Math.abs(x(index) - area.centreX()) <= (area.width() + layout.width(index)) / 2) {
                    Point centre = new Point(x(index), y(depth));
                    nodes.add(
                            viewport.scale() < LEGIBLE
                                    ? look.dot(index, shownNode, centre, state, grain)
                                    : look.figure(index, shownNode, centre, state));
                }
            }
        }
        // An open call's edge may cross the window while all of its nodes, grown or to come, are outside.
        Stream.iterate(state.frame(), call -> !call.isEntry(), StackNode::parent)
                .limit(MOST_LEVELS)
                .map(call -> highest(call, step))
                .filter(shownNode -> shownNode.tree().outgrownAt() != StackNode.NEVER)
                .forEach(children::add);
        List<Figure> edges = new ArrayList<>();
        children.forEach(child -> edge(child, state, area).ifPresent(edges::add));
        edges.addAll(nodes);
        return new Picture(edges);
    }

    /** The nodes of a level that are in the area, thinned where they crowd, and those outside whose edges may cross it. */
    private List<Integer> inView(int[] level, Rect area, double grain) {
        List<Integer> found = new ArrayList<>();
        int first = BinarySearch.first(level.length, i -> x(level[i]) + layout.width(level[i]) / 2 >= area.x());
        int end = BinarySearch.first(level.length, i -> x(level[i]) - layout.width(level[i]) / 2 > area.right());
        for (int away = 1;
                first - away >= 0 && parentX(level[first - away]) >= area.x();
                away += away < NEAR_EDGES ? 1 : away) {
            found.add(level[first - away]);
        }
        for (int at = first; at < end; ) {
            found.add(level[at]);
            double next = x(level[at]) + grain;
            at = Math.max(at + 1, BinarySearch.first(end, i -> x(level[i]) >= next));
        }
        for (int away = 1;
                end + away <= level.length && parentX(level[end + away - 1]) <= area.right();
                away += away < NEAR_EDGES ? 1 : away) {
            found.add(level[end + away - 1]);
        }
        return found;
    }

    /** The node that a call has at that step. */
    private TreeNodeStyle.ShownNode highest(StackNode call, int step) {
        return shownNodes.get(knotOfNode[trace.writtenTree().of(call, step).index()]);
    }

    /** Where a call has yet to grow, its edge drops straight through the levels that are kept for that. */
    private Optional<Figure> edge(TreeNodeStyle.ShownNode child, ParserState state, Rect area) {
        int own = knotOfNode[child.tree().index()] + (child.isEmpty() ? 1 : 0);
        boolean isHighest = !child.isEmpty() && child.tree().outgrownAt() > state.number();
        int top = isHighest
                ? knotOfNode[highest(child.node(), trace.length()).tree().index()]
                : own;
        if (top == 0) {
            return Optional.empty();
        }
        // Edges leave from the parent's lower rim and end on the child's upper one, so that none crosses a neighbour.
        double fromY = y(shownNodes.get(top).depth() - 1) + TreeNodeStyle.HEIGHT / 2;
        double bendY = y(shownNodes.get(top).depth()) - TreeNodeStyle.HEIGHT / 2;
        Stroke stroke = look.edge(child, state);
        List<Shape> lines = new ArrayList<>();
        cut(new Shape.Line(parentX(top), fromY, x(own), bendY, stroke), area).ifPresent(lines::add);
        double dropFrom = Math.max(bendY, area.y() - area.height());
        double dropTo = Math.min(y(child.depth()) - TreeNodeStyle.HEIGHT / 2, area.bottom() + area.height());
        if (dropFrom < dropTo) {
            lines.add(new Shape.Line(x(own), dropFrom, x(own), dropTo, stroke));
        }
        return Optional.of(Figure.of("edge", top, new Rect(parentX(top), fromY, 0, 0), lines)
                        .entering(Figure.Entrance.GROW))
                .filter(edge -> !lines.isEmpty());
    }

    /** Cut off well outside the area, since a dashed line of a million pixels is slow to draw. */
    private static Optional<Shape.Line> cut(Shape.Line line, Rect area) {
        double run = line.x2() - line.x1();
        if (Math.abs(run) <= 3 * area.width()) {
            return Optional.of(line);
        }
        double one = (area.x() - area.width() - line.x1()) / run;
        double other = (area.right() + area.width() - line.x1()) / run;
        double from = Math.max(0, Math.min(one, other));
        double to = Math.min(1, Math.max(one, other));
        return from < to ? Optional.of(line.part(from, to)) : Optional.empty();
    }

    private double parentX(int index) {
        return x(Math.max(0, layout.parent(index)));
    }

    private double x(int index) {
        return MARGIN + layout.centre(index);
    }

    private static double y(int depth) {
        return MARGIN + TreeNodeStyle.HEIGHT / 2 + depth * LEVEL;
    }
}
