package descent.picture.analysis;

import descent.analysis.SetAddition;
import descent.picture.FittedView;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Viewport;
import descent.picture.tree.NodeStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Why a terminal is in a set: a small derivation tree, with arrows that carry the terminal there. The latest reason stays until the next. */
final class FlowView implements FittedView {
    private static final double MARGIN = 11;
    private static final double HEADING = 28;
    private static final double LEVEL = 50;
    private static final double GAP = 10;
    private static final int MOST_SAMPLED = 150;
    private static final Stroke ARROW = Stroke.solid(Ink.NOW, 2.6);

    /** The room at each side for the words beside an arrow, and between the two chains for the arrow that crosses. */
    private static final double BESIDE = 62;

    /** The fullest first. */
    private static final List<FlowTree.Detail> DETAILS = IntStream.of(12, 8, 6, 5, 4, 3, 2)
            .boxed()
            .flatMap(levels -> Stream.of(new FlowTree.Detail(levels, true), new FlowTree.Detail(levels, false)))
            .toList();

    private final NavigableMap<Integer, SetAddition> reasons;
    private final StyledSpelling spelling;

    /** For some of the reasons, the size of each of their forms. */
    private final List<List<Size>> samples;

    /** @param reasons by the step that is about each */
    FlowView(NavigableMap<Integer, SetAddition> reasons, StyledSpelling spelling) {
        this.reasons = reasons;
        this.spelling = spelling;
        List<SetAddition> all = List.copyOf(reasons.values());
        samples = RowsView.spread(all.size() - 1, MOST_SAMPLED)
                .mapToObj(all::get)
                .map(reason -> DETAILS.stream()
                        .map(detail -> size(reason, FlowTree.of(reason, detail, spelling)))
                        .toList())
                .toList();
    }

    @Override
    public Form form(Room room) {
        Size needed = new Size(200, HEADING);
        double loss = 0;
        for (List<Size> sizes : samples) {
            Size size = sizes.stream().filter(room::holds).findFirst().orElse(sizes.get(sizes.size() - 1));
            needed = needed.max(size);
            loss = Math.max(
                    loss,
                    0.5 * Math.log(sizes.get(0).height() / size.height())
                            + (size.width() < sizes.get(0).width() ? 0.1 : 0)
                            + Form.cut(room.width(), size.width())
                            + Form.cut(room.height(), size.height()));
        }
        return new Form(
                this,
                new Size(Math.min(room.width(), needed.width()), Math.min(room.height(), needed.height())),
                loss,
                loss == 0);
    }

    @Override
    public Size natural(int step) {
        return reason(step)
                .map(reason -> size(reason, FlowTree.of(reason, DETAILS.get(0), spelling)))
                .orElse(new Size(200, HEADING));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Room room = Room.of(viewport.area().size());
        SetAddition reason = reason(step).orElse(null);
        if (reason == null) {
            return new Picture(List.of(
                    heading(StyledText.prose("No set has a terminal yet.").inked(Ink.MUTED), room)));
        }
        List<FlowTree> trees = DETAILS.stream()
                .map(detail -> FlowTree.of(reason, detail, spelling))
                .toList();
        FlowTree tree = trees.stream()
                .filter(one -> room.holds(size(reason, one)))
                .findFirst()
                .orElse(trees.get(trees.size() - 1));
        List<Shape> edges = new ArrayList<>();
        List<Shape> nodes = new ArrayList<>();
        draw(
                tree,
                (room.width() - width(tree)) / 2,
                HEADING + NodeStyle.HEIGHT / 2,
                tree.role() == FlowTree.Role.FIRST,
                edges,
                nodes);
        edges.addAll(nodes);
        return new Picture(List.of(
                heading(claim(reason), room),
                Figure.of("flow", reasons.floorKey(step), Rect.of(Point.ORIGIN, room.size()), edges)));
    }

    /** Gives the node's centre. The set that the step is about is the root, or else the lowest FOLLOW. */
    private Point draw(FlowTree tree, double left, double y, boolean isGoal, List<Shape> edges, List<Shape> nodes) {
        double x = left + (width(tree) - childrenWidth(tree)) / 2;
        List<Point> centres = new ArrayList<>();
        for (FlowTree child : tree.children()) {
            x += crosses(tree) && isUp(child) ? BESIDE : 0;
            centres.add(draw(
                    child,
                    x,
                    y + LEVEL,
                    child.role() == FlowTree.Role.FOLLOW && child.children().isEmpty(),
                    edges,
                    nodes));
            x += width(child) + GAP;
        }
        double middle = centres.isEmpty()
                ? left + width(tree) / 2
                : (centres.get(0).x() + centres.get(centres.size() - 1).x()) / 2;
        double half = NodeStyle.width(tree.label()) / 2;
        Point centre = new Point(Math.max(left + half, Math.min(left + width(tree) - half, middle)), y);

        for (int i = 0; i < centres.size(); i++) {
            FlowTree child = tree.children().get(i);
            Point top = new Point(centre.x(), y + NodeStyle.HEIGHT / 2 + 1);
            Point bottom = new Point(centres.get(i).x(), centres.get(i).y() - NodeStyle.HEIGHT / 2 - 1);
            if (tree.role() == FlowTree.Role.FIRST && isUp(child)) {
                arrow(List.of(bottom, top), child.skipped(), edges);
                StyledText words = words("FIRST", child);
                label(words, Math.max(top.x(), (top.x() + bottom.x()) / 2) + 9, y + LEVEL / 2, nodes);
            } else if (tree.role() == FlowTree.Role.FOLLOW && child.role() == FlowTree.Role.FOLLOW) {
                arrow(List.of(top, bottom), child.skipped(), edges);
                StyledText words = words("FOLLOW", child);
                label(
                        words,
                        Math.min(top.x(), (top.x() + bottom.x()) / 2) - 9 - words.width(TEXT),
                        y + LEVEL / 2,
                        nodes);
            } else {
                edges.add(0, new Shape.Line(top.x(), top.y(), bottom.x(), bottom.y(), Stroke.solid(Ink.EDGE, 1.2)));
            }
        }
        if (crosses(tree)) {
            cross(tree, centres, edges);
        }
        nodes.addAll(style(tree, isGoal)
                .shapes(
                        tree.label(),
                        tree.role() == FlowTree.Role.SOURCE || tree.role() == FlowTree.Role.OTHER_TOKEN,
                        centre));
        return centre;
    }

    /** From the symbol that starts with the terminal to the one before it. Any that vanish between them are drawn over it. */
    private static void cross(FlowTree tree, List<Point> centres, List<Shape> edges) {
        List<FlowTree> children = tree.children();
        int from = IntStream.range(0, children.size())
                .filter(i -> isUp(children.get(i)))
                .findFirst()
                .orElseThrow();
        int to = children.stream().map(FlowTree::role).toList().indexOf(FlowTree.Role.FOLLOW);
        double y = centres.get(from).y();
        arrow(
                List.of(
                        new Point(
                                centres.get(from).x()
                                        - NodeStyle.width(children.get(from).label()) / 2
                                        - 2,
                                y),
                        new Point(
                                centres.get(to).x()
                                        + NodeStyle.width(children.get(to).label()) / 2
                                        + 3,
                                y)),
                0,
                edges);
    }

    private static void arrow(List<Point> ends, int skipped, List<Shape> edges) {
        edges.add(new Shape.Polyline(ends, skipped > 0 ? new Stroke(ARROW.ink(), ARROW.weight(), 4) : ARROW));
        edges.add(Shape.Polyline.arrowhead(ends.get(0), ends.get(1), ARROW));
    }

    /** It hides any edge that runs behind it. */
    private static void label(StyledText words, double left, double middle, List<Shape> shapes) {
        shapes.add(new Shape.Box(new Rect(left - 2, middle - 7, words.width(TEXT) + 4, 14), 2, Ink.PAPER, Stroke.NONE));
        shapes.addAll(words.at(left, middle, TEXT));
    }

    private static StyledText words(String set, FlowTree child) {
        return StyledText.prose(child.skipped() > 0 ? (child.skipped() + 1) + " steps" : set)
                .inked(Ink.NOW);
    }

    private static NodeStyle style(FlowTree tree, boolean isGoal) {
        return switch (tree.role()) {
            case SOURCE -> NodeStyle.JUST_MATCHED;
            case FIRST, FOLLOW -> isGoal ? NodeStyle.RUNNING : NodeStyle.OPEN;
            case VANISHES -> NodeStyle.AWAITED;
            case OTHER_TOKEN -> NodeStyle.MATCHED;
            case OTHER_RULE -> NodeStyle.RETURNED;
            case BARE -> NodeStyle.EMPTY;
        };
    }

    private static boolean isUp(FlowTree child) {
        return child.role() == FlowTree.Role.SOURCE || child.role() == FlowTree.Role.FIRST;
    }

    private static boolean crosses(FlowTree tree) {
        return tree.role() != FlowTree.Role.FIRST && tree.children().stream().anyMatch(FlowView::isUp);
    }

    private Size size(SetAddition reason, FlowTree tree) {
        return new Size(
                Math.max(width(tree) + 2 * BESIDE, claim(reason).width(TEXT)) + 2 * MARGIN,
                HEADING + levels(tree) * LEVEL + NodeStyle.HEIGHT + 4);
    }

    private static double width(FlowTree tree) {
        return Math.max(NodeStyle.width(tree.label()), childrenWidth(tree));
    }

    private static double childrenWidth(FlowTree tree) {
        return tree.children().stream().mapToDouble(child -> width(child) + GAP).sum()
                - GAP
                + (crosses(tree) ? BESIDE : 0);
    }

    private static int levels(FlowTree tree) {
        return tree.children().stream()
                .mapToInt(child -> 1 + levels(child))
                .max()
                .orElse(0);
    }

    private StyledText claim(SetAddition reason) {
        return StyledText.prose(
                "Why %s is in " + reason.phase() + "(%s)",
                spelling.quoted(reason.element().orElseThrow()),
                spelling.symbol(reason.owner()));
    }

    private static Figure heading(StyledText text, Room room) {
        Rect bounds = new Rect(0, 0, room.width(), HEADING - 4);
        return Figure.of(
                "claim",
                0,
                bounds,
                text.clipped(room.width() - 4, TEXT).centredAt(bounds.centreX(), bounds.centreY(), TEXT));
    }

    private Optional<SetAddition> reason(int step) {
        return Optional.ofNullable(reasons.floorEntry(step)).map(Map.Entry::getValue);
    }
}
