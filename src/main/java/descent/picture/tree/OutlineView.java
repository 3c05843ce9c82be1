package descent.picture.tree;

import descent.picture.Form;
import descent.picture.PreorderNode;
import descent.picture.Room;
import descent.picture.RowsView;
import descent.picture.TextTable;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The parse tree as an indented list. Finished subtrees close to one line with their text, as far as the room asks.
 *
 * @param labels the width of the longest name or token
 */
record OutlineView(Folding folding, int length, double labels, TreeFolds folds) implements View {
    private static final double ROW = 22;
    private static final double INDENT = 16;
    private static final double MARGIN = 4;
    private static final double LEFT = 11;
    private static final int ENOUGH_ROWS = 26;
    private static final int CHARACTERS = 36;
    private static final List<Digest.Tightness> LADDER = IntStream.of(200, 12, 8, 6, 4, 2, 1, 0)
            .mapToObj(siblings -> new Digest.Tightness(siblings, CHARACTERS, siblings < 12, 0))
            .toList();

    @Override
    public Form form(Room room) {
        TreeShape shape = tree().shape();
        int rows = Math.min(shape.size(), rows(room.height()));
        double needed = 2 * LEFT + Math.min(shape.levels(), rows) * INDENT + labels;
        boolean isWhole = rows == shape.size() && room.folds().isEmpty();
        double ample = needed + (isWhole ? 0 : 180);
        double loss =
                (isWhole ? 0 : 0.2 + 1.5 * Math.max(0, Math.log((double) Math.min(shape.size(), ENOUGH_ROWS) / rows)))
                        + Math.max(0, Math.log(ample / room.width()))
                        + Form.cut(room.width(), labels + 2 * LEFT + 4 * INDENT)
                        + Form.cut(rows, Math.min(shape.size(), 7));
        return new Form(
                new OutlineView(folding, length, labels, room.folds()),
                new Size(Math.min(room.width(), ample), rows * ROW + 2 * MARGIN),
                loss,
                isWhole);
    }

    @Override
    public Size natural(int step) {
        List<Digest.Item> items = items(step, RowsView.MOST_MEASURED, RowsView.MOST_MEASURED / 10);
        double width = items.stream()
                .mapToDouble(
                        item -> (item.depth() + 1) * INDENT + text(item, step).width(TEXT))
                .max()
                .orElse(0);
        return new Size(width + 2 * LEFT, items.size() * ROW + 2 * MARGIN);
    }

    @Override
    public Size extent(int step, Size window) {
        return new Size(
                window.width(), Math.max(window.height(), items(step, window).size() * ROW + 2 * MARGIN));
    }

    /** Only what the user has unfolded makes it longer than its window. */
    @Override
    public Point follow(int step, Size window) {
        List<Digest.Item> items = items(step, window);
        int asked = IntStream.range(0, items.size())
                .filter(i -> folds.unfolded().contains(items.get(i).node()))
                .max()
                .orElse(0);
        return new Point(0, ROW * Math.max(0, Math.min(asked - 2, items.size() - rows(window.height()))));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area().inset(MARGIN, MARGIN);
        List<Digest.Item> items = items(step, viewport.area().size());
        int first = (int) Math.max(0, Math.round(viewport.area().y() / ROW));
        List<Figure> figures = new ArrayList<>();
        for (int i = first;
                i < Math.min(items.size(), first + rows(viewport.area().height()));
                i++) {
            addRow(items.get(i), step, new Rect(area.x(), area.y() + (i - first) * ROW, area.width(), ROW), figures);
        }
        return new Picture(figures);
    }

    @Override
    public Optional<TextTable> grid(int step) {
        List<PreorderNode> nodes = tree().preorderNodes(step);
        return Optional.of(new TextTable(
                List.of("Depth", "Node"),
                nodes.size(),
                i -> List.of(
                        Integer.toString(nodes.get(i).depth()), nodes.get(i).label())));
    }

    private void addRow(Digest.Item item, int step, Rect slot, List<Figure> figures) {
        int node = item.node();
        boolean isOne = item.kind() == Digest.Kind.NODE || item.kind() == Digest.Kind.FOLDED;
        GrowingTree.Look look = tree().look(node, step);
        double left = slot.x() + LEFT - MARGIN + (item.depth() + 1) * INDENT;
        List<Shape> shapes = new ArrayList<>();
        if (isOne
                && (look.style() == NodeStyle.RUNNING
                        || look.style() == NodeStyle.OPEN
                        || look.style() == NodeStyle.FAILING)) {
            shapes.add(look.style().bar(new Rect(left - 4, slot.y() + 1, slot.right() - left + 4, ROW - 2)));
        }
        for (int depth = 0; depth < item.depth(); depth++) {
            double x = slot.x() + LEFT - MARGIN + depth * INDENT + INDENT + 4;
            shapes.add(new Shape.Line(x, slot.y(), x, slot.bottom(), Stroke.solid(Ink.BORDER, 1)));
        }
        StyledText text = text(item, step);
        shapes.addAll(text.clipped(slot.right() - left - 3, TEXT).at(left, slot.centreY(), TEXT));
        Figure row = Figure.of(isOne ? "node" : item.kind().name(), node, slot, shapes);
        figures.add(look.link().map(row::linked).orElse(row));
        boolean isClosed = item.kind() == Digest.Kind.FOLDED || item.kind() == Digest.Kind.OLDER;
        if (isClosed
                || (isOne && FoldedTree.handle(tree(), node, step, Point.ORIGIN).isPresent())) {
            Rect sign = new Rect(left - INDENT, slot.y(), INDENT - 2, ROW);
            List<Shape> arrow = new ArrayList<>(List.of(new Shape.Box(sign.inset(2, 4), 0, Ink.PAPER, Stroke.NONE)));
            arrow.addAll(StyledText.code(isClosed ? "▸" : "▾", Ink.MUTED)
                    .centredAt(sign.centreX(), sign.centreY() - 1, TEXT));
            figures.add(Figure.of("sign", node, sign, arrow).linked(Link.folding(item.last(), isClosed)));
        }
    }

    private StyledText text(Digest.Item item, int step) {
        GrowingTree.Look look = tree().look(item.node(), step);
        StyledText label = StyledText.code(look.label(), look.style().text);
        StyledText summary =
                StyledText.code(item.text(), tree().hasError(item.node(), item.last()) ? Ink.ERROR : Ink.TERMINAL);
        return switch (item.kind()) {
            case NODE ->
                StyledText.join(
                        StyledText.code("  "),
                        List.of(look.style() == NodeStyle.AWAITED ? label : label.bold(), look.caption()));
            case FOLDED -> StyledText.source("%s  %s", label.bold(), summary);
            case OLDER -> summary;
            case TOKENS -> summary.bold();
            case LATER, LEVELS -> StyledText.ELLIPSIS;
        };
    }

    private List<Digest.Item> items(int step, Size window) {
        int rows = rows(window.height());
        return items(
                step, rows, Math.max(4, Math.min(rows, (int) ((window.width() - 2 * LEFT - labels) / INDENT))) + 1);
    }

    private List<Digest.Item> items(int step, int rows, int levels) {
        return folding.at(step, length, folds, new Folding.Space() {
                    @Override
                    public int levels() {
                        return levels;
                    }

                    @Override
                    public List<Digest.Tightness> ladder() {
                        return LADDER;
                    }

                    /** A list has no places to keep still. */
                    @Override
                    public int rungs(int span) {
                        return 0;
                    }

                    @Override
                    public boolean holds(Digest digest) {
                        return digest.items().size() <= rows;
                    }
                })
                .items();
    }

    private static int rows(double height) {
        return Math.max(1, (int) ((height - 2 * MARGIN) / ROW + 0.001));
    }

    private GrowingTree tree() {
        return folding.tree();
    }
}
