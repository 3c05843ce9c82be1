package descent.picture.tree;

import descent.parser.ast.AstNode;
import descent.parser.trace.Trace;
import descent.picture.Form;
import descent.picture.PreorderNode;
import descent.picture.Room;
import descent.picture.StyledSpelling;
import descent.picture.SwitchingView;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.ViewTransform;
import descent.picture.drawing.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A tree. By itself it is whole, for a camera to move over; its forms fit a room, folded if they must be. */
public final class TreeView implements View {
    private static final double LEVEL = 44;
    /** A small tree grows to this many times the size of the text around it. */
    private static final double LARGEST = 1.35;

    private static final double WIDEST_STRETCH = 1.5;
    /** An edge that runs more times as far across as down merges with its neighbours. */
    private static final double FLATTEST_EDGE = 7;
    /** A larger tree fits no room whole, however it is laid out. */
    private static final int MOST_TUCKED = 600;
    /** A folded tree is comfortable in this width, and with this many levels. */
    private static final double AMPLE_WIDTH = 700;

    private static final int AMPLE_LEVELS = 14;

    private final GrowingTree tree;
    private final WholeTree whole;
    /** The least that it needs to be whole. */
    private final Size tightest;

    /** How far across the longest edge runs. */
    private final double longestEdge;

    private final Folding folding;
    private final FoldedTree folded;
    /** Of a node with its caption beside it. */
    private final double widest;

    TreeView(GrowingTree tree, int length) {
        this.tree = tree;
        TreeShape shape = tree.shape();
        double[] widths = IntStream.range(0, shape.size())
                .mapToDouble(node -> tree.width(node, 0))
                .toArray();
        TreeLayout layout = shape.size() <= MOST_TUCKED
                ? TreeLayout.tucked(
                        shape,
                        widths,
                        IntStream.range(0, shape.size())
                                .mapToDouble(tree::captionWidth)
                                .toArray(),
                        node -> -1,
                        0,
                        true)
                : TreeLayout.inStrips(
                        shape,
                        IntStream.range(0, shape.size())
                                .mapToDouble(node -> Math.max(widths[node], tree.captionWidth(node)))
                                .toArray());
        whole = new WholeTree(tree, layout, LEVEL, 1);
        // Sorting into levels takes linear time, which a step must not.
        layout.level(0);
        tightest = new WholeTree(tree, layout, NodeStyle.NEAREST_LEVEL, 1).size();
        longestEdge = IntStream.range(1, shape.size())
                .mapToDouble(node -> Math.abs(layout.centre(node) - layout.centre(shape.parent(node))))
                .reduce(1, Math::max);
        folding = new Folding(tree);
        folded = new FoldedTree(folding, length);
        widest = IntStream.range(0, shape.size())
                .mapToDouble(node -> widths[node] + tree.captionWidth(node))
                .max()
                .orElse(0);
    }

    public static TreeView of(Trace trace, StyledSpelling spelling) {
        return new TreeView(new ParseTreeNodes(trace, spelling), trace.length());
    }

    /** A finished tree, with letters beside the nodes that each step points at. There are two at most. */
    public static View pointedAt(
            List<PreorderNode> nodes, IntFunction<SortedMap<Integer, String>> pointers, int length) {
        return new TreeView(new FinishedTree(nodes, pointers, "LR"), length);
    }

    /** The AST of a run whose last step is {@code length}. */
    public static View of(Optional<AstNode> ast, int length) {
        return ast.map(root -> AstNodes.of(root)
                        .map(nodes -> onceBegun(nodes, length))
                        .orElseGet(() -> ForestView.saying("This tree is too large to draw.")))
                .orElseGet(() -> ForestView.saying("The run stops before its first call."));
    }

    private static View onceBegun(AstNodes nodes, int length) {
        View tree = new TreeView(nodes, length);
        View none = ForestView.saying("No operand yet");
        return SwitchingView.of(step -> step < nodes.placedAt(0) ? none : tree, List.of(tree, none));
    }

    /** The same tree as an indented list. */
    public View outline(int length) {
        return new OutlineView(folding, length, widest, TreeFolds.NONE);
    }

    @Override
    public Form form(Room room) {
        double scale = wholeScale(room);
        return room.folds().isEmpty() && scale >= room.least()
                ? whole(room, scale).or(folded(room))
                : folded(room);
    }

    /** The scale at which it is whole in the room, however small. */
    double wholeScale(Room room) {
        return Math.min(LARGEST, Math.min(room.width() / tightest.width(), room.height() / tightest.height()));
    }

    double narrowestWhole() {
        return tightest.width();
    }

    /** Spare height spreads the levels, and spare width the siblings. */
    Form whole(Room room, double scale) {
        TreeLayout layout = whole.layout();
        Size space = room.size().times(1 / scale);
        int gaps = Math.max(1, tree.shape().levels() - 1);
        double level = Math.max(
                NodeStyle.NEAREST_LEVEL,
                Math.min(NodeStyle.FARTHEST_LEVEL, (space.height() - WholeTree.height(1, 0)) / gaps));
        double flatness = longestEdge / (level - NodeStyle.HEIGHT) / FLATTEST_EDGE;
        double roomiest = Math.min(WIDEST_STRETCH, (space.width() - 2 * WholeTree.MARGIN) / layout.width());
        double stretch = Math.min(roomiest, Math.max(1, 1 / flatness));
        WholeTree spread = new WholeTree(tree, layout, level, stretch);
        Size size = spread.size();
        View view = new FittedDrawing(
                this,
                (step, window) -> spread.draw(step, new Viewport(Rect.of(Point.ORIGIN, size), 1))
                        .placed(new ViewTransform(scale, (window.width() - size.width() * scale) / 2, 0)));
        double cramped = 0.03 * (WIDEST_STRETCH - roomiest)
                + 0.05 * (1 - level / NodeStyle.FARTHEST_LEVEL)
                + 0.35 * Math.log(Math.max(1, flatness));
        return new Form(view, size.times(scale), smallness(scale) + cramped, true);
    }

    Form folded(Room room) {
        int levels = Math.min(AMPLE_LEVELS, tree.shape().levels());
        double ample = Math.min(AMPLE_WIDTH, narrowestWhole());
        double tall = WholeTree.height(levels, NodeStyle.NEAREST_LEVEL);
        double scale = Math.max(
                room.least(),
                Math.min(Math.max(1, wholeScale(room)), Math.min(room.height() / tall, room.width() / ample)));
        Size space = room.size().times(1 / scale);
        double loss = 0.5
                + smallness(scale)
                + 2.8 * Math.max(0, 1 - space.height() / tall)
                + 3 * Math.max(0, Math.log(ample / space.width()))
                + Form.cut(space.width(), Math.min(widest + 5 * NodeStyle.HEIGHT, narrowestWhole()))
                + Form.cut(space.height(), WholeTree.height(Math.min(levels, 5), NodeStyle.NEAREST_LEVEL));
        View view = new FittedDrawing(
                this,
                (step, window) -> folded.draw(step, window.times(1 / scale), room.folds())
                        .placed(new ViewTransform(scale, 0, 0)));
        return new Form(view, room.size(), loss, false);
    }

    /** The tree is what the audience looks at, so its size counts for much. */
    private static double smallness(double scale) {
        return scale < 1 ? 0.1 - 0.7 * Math.log(scale) : 0.1 * Math.log(LARGEST / scale) / Math.log(LARGEST);
    }

    @Override
    public boolean zooms() {
        return true;
    }

    @Override
    public Size natural(int step) {
        return whole.size();
    }

    @Override
    public Rect used(int step) {
        return whole.used(step);
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        return tree.preorderNodes(step);
    }

    /** The camera moves in strides, so that most steps leave it where it is. */
    @Override
    public Point follow(int step, Size window) {
        Point focus = whole.centre(tree.focus(step));
        Size size = whole.size();
        return new Point(
                stride(focus.x(), window.width(), size.width(), (size.width() - window.width()) / 2),
                stride(focus.y() + LEVEL / 2, window.height(), size.height(), 0));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return whole.draw(step, viewport);
    }

    private static double stride(double focus, double window, double whole, double ifItFits) {
        double stride = window / 4;
        return whole <= window + 0.01
                ? ifItFits
                : Math.max(0, Math.min(whole - window, Math.round((focus - window / 2) / stride) * stride));
    }
}
