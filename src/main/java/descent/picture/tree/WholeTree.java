package descent.picture.tree;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Viewport;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Draws every node of a tree that lies in an area. It is laid out from its final shape, so no node moves once it has
 * appeared.
 *
 * @param level the distance between levels
 * @param stretch how much wider than its layout it is set
 */
record WholeTree(GrowingTree tree, TreeLayout layout, double level, double stretch) {
    static final double MARGIN = 4;
    /** Below this scale text cannot be read, and is left out. */
    private static final double LEGIBLE = 0.35;
    /** Nodes closer than this on the screen, in pixels, are drawn as one. */
    private static final double CROWDED = 4;
    /** Of the edges that cross the window to children outside it, this many on each side are all drawn. */
    private static final int NEAR_EDGES = 32;
    /** With more levels than this in view, some are skipped. */
    private static final int MOST_LEVELS = 200;

    Size size() {
        return new Size(
                layout.width() * stretch + 2 * MARGIN, height(tree.shape().levels(), level));
    }

    static double height(int levels, double level) {
        return (levels - 1) * level + NodeStyle.HEIGHT + NodeStyle.CAPTION + 2 * MARGIN;
    }

    Point centre(int node) {
        return new Point(x(node), y(tree.shape().depth(node)));
    }

    /** The part that has something in it at that step. */
    Rect used(int step) {
        return IntStream.range(0, tree.shape().size())
                .filter(node -> tree.appearsAt(node) <= step)
                .mapToObj(node -> Rect.around(
                        x(node),
                        centre(node).y() + NodeStyle.CAPTION / 2,
                        Math.max(layout.width(node), tree.captionWidth(node)) + 4 * MARGIN,
                        height(1, 0) + 2 * MARGIN))
                .reduce(Rect::union)
                .orElse(Rect.of(Point.ORIGIN, size()));
    }

    Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area();
        double grain = CROWDED / viewport.scale();
        int top = Math.max(0, (int) ((area.y() - MARGIN) / level) - 1);
        int bottom = (int) Math.min(tree.shape().levels() - 1, (area.bottom() - MARGIN) / level + 1);
        int levelStride = viewport.scale() < LEGIBLE ? Math.max(1, (bottom - top) / MOST_LEVELS) : 1;
        Set<Integer> children = new LinkedHashSet<>();
        List<Figure> nodes = new ArrayList<>();
        for (int depth = top - top % levelStride; depth <= bottom; depth += levelStride) {
            for (int node : inView(layout.level(depth), area, grain)) {
                boolean isShown = tree.appearsAt(node) <= step;
                children.add(isShown ? node : tree.highest(node, step));
                if (isShown && Math.abs(x(node) - area.centreX()) <= (area.width() + layout.width(node)) / 2) {
                    nodes.add(
                            viewport.scale() < LEGIBLE
                                    ? dot(node, step, grain)
                                    : tree.look(node, step).figure(node, centre(node), true));
                    if (viewport.scale() >= LEGIBLE) {
                        FoldedTree.handle(tree, node, step, centre(node)).ifPresent(nodes::add);
                    }
                }
            }
        }
        // An open call's edge may cross the window while all of its nodes, grown or to come, are outside.
        IntStream.iterate(tree.focus(step), node -> node >= 0, node -> tree.parentAt(node, step))
                .limit(MOST_LEVELS)
                .filter(node -> tree.parentAt(node, step) != tree.shape().parent(node))
                .forEach(children::add);
        List<Figure> edges = new ArrayList<>();
        children.forEach(child -> edge(child, step, area).ifPresent(edges::add));
        edges.addAll(nodes);
        return new Picture(edges);
    }

    /** The nodes of a level that are in the area, thinned where they crowd, and those outside whose edges may cross it. */
    private List<Integer> inView(int[] row, Rect area, double grain) {
        List<Integer> found = new ArrayList<>();
        int first = BinarySearch.first(row.length, i -> x(row[i]) + layout.width(row[i]) / 2 >= area.x());
        int end = BinarySearch.first(row.length, i -> x(row[i]) - layout.width(row[i]) / 2 > area.right());
        for (int away = 1;
                first - away >= 0 && parentX(row[first - away]) >= area.x();
                away += away < NEAR_EDGES ? 1 : away) {
            found.add(row[first - away]);
        }
        for (int at = first; at < end; ) {
            found.add(row[at]);
            double next = x(row[at]) + grain;
            at = Math.max(at + 1, BinarySearch.first(end, i -> x(row[i]) >= next));
        }
        for (int away = 1;
                end + away <= row.length && parentX(row[end + away - 1]) <= area.right();
                away += away < NEAR_EDGES ? 1 : away) {
            found.add(row[end + away - 1]);
        }
        return found;
    }

    /** For a tree seen from so far that only colour tells; the dot is at least that large. */
    private Figure dot(int node, int step, double least) {
        GrowingTree.Look look = tree.look(node, step);
        NodeStyle style = look.style();
        double size = Math.max(
                NodeStyle.HEIGHT * 0.7,
                style == NodeStyle.RUNNING || style == NodeStyle.FAILING ? 2.5 * least : 0.8 * least);
        Rect box = Rect.around(x(node), centre(node).y(), size, size);
        Ink ink = style == NodeStyle.AWAITED || style == NodeStyle.EMPTY ? Ink.BORDER : style.text;
        Figure dot = Figure.of("node", node, box, List.of(new Shape.Box(box, 0, ink, Stroke.NONE)));
        return look.link().map(dot::linked).orElse(dot);
    }

    /** Where a call has yet to grow, its edge drops straight through the levels that are kept for that. */
    private Optional<Figure> edge(int child, int step, Rect area) {
        int parent = tree.parentAt(child, step);
        if (parent < 0 || tree.appearsAt(child) > step || tree.appearsAt(parent) > step) {
            return Optional.empty();
        }
        // Edges leave from the parent's lower rim and end on the child's upper one, so that none crosses a neighbour.
        double fromY = centre(parent).y() + NodeStyle.HEIGHT / 2;
        double bendY = y(tree.shape().depth(parent) + 1) - NodeStyle.HEIGHT / 2;
        Stroke stroke = tree.look(child, step).style().edge();
        List<Shape> lines = new ArrayList<>();
        cut(new Shape.Line(x(parent), fromY, x(child), bendY, stroke), area).ifPresent(lines::add);
        double dropFrom = Math.max(bendY, area.y() - area.height());
        double dropTo = Math.min(centre(child).y() - NodeStyle.HEIGHT / 2, area.bottom() + area.height());
        if (dropFrom + 0.01 < dropTo) {
            lines.add(new Shape.Line(x(child), dropFrom, x(child), dropTo, stroke));
        }
        return Optional.of(Figure.of("edge", tree.slot(child, step), new Rect(x(parent), fromY, 0, 0), lines)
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

    private double parentX(int node) {
        return x(Math.max(0, tree.shape().parent(node)));
    }

    private double x(int node) {
        return MARGIN + layout.centre(node) * stretch;
    }

    private double y(int depth) {
        return MARGIN + NodeStyle.HEIGHT / 2 + depth * level;
    }
}
