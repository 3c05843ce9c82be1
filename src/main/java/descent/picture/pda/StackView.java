package descent.picture.pda;

import descent.grammar.Terminal;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The machine's stack after each move, as a pile of cells. It stands on its bottom, so only the cells that pop and push move. */
public final class StackView extends RowsView {
    private static final int MOST_CELLS = 200;
    private static final int MOST_SAMPLED = 300;
    private static final double NARROWEST = 64;

    private final List<PdaRow> rows;
    private final StackNode last;
    private final StyledSpelling spelling;
    private final double widest;
    private final int deepest;

    /** A step is a move. */
    public StackView(Trace trace, StyledSpelling spelling) {
        super(25, 0, Order.STACK);
        this.spelling = spelling;
        rows = trace.rows();
        last = trace.step(trace.length()).node();
        widest = trace.nodes().stream()
                .map(StackNode::symbol)
                .distinct()
                .mapToDouble(symbol -> spelling.symbol(symbol).width(TEXT))
                .reduce(NARROWEST, Math::max);
        deepest = spread(rows.size(), MOST_SAMPLED)
                .map(step -> cells(step).size())
                .max()
                .orElse(1);
    }

    @Override
    protected Demand demand(double width) {
        return new Demand(deepest, Math.min(3, deepest), Math.min(width, widest), Form.cut(width, widest));
    }

    @Override
    protected int count(int step, double width) {
        return Math.max(deepest, cells(step).size());
    }

    @Override
    protected double contentWidth(int step) {
        return widest;
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        return count(step, width) - cells(step).size();
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<StackNode> cells = cells(step);
        int above = count(step, 0) - cells.size();
        Optional<PdaRow> move = Optional.ofNullable(step == 0 || step > rows.size() ? null : rows.get(step - 1));
        int pushed = move.flatMap(PdaRow::expansion)
                .map(production -> production.body().size())
                .orElse(0);
        boolean isFailing =
                move.filter(row -> row.action() == PdaRow.Action.ERROR).isPresent();
        for (int i = Math.max(0, above - first); i < slots.size(); i++) {
            int depth = first + i - above;
            StackNode cell = cells.get(depth);
            Rect slot = slots.get(i);
            Rect box = new Rect(
                    slot.x() + PADDING,
                    slot.y() + 1,
                    Math.min(slot.width() - PADDING, widest + PADDING),
                    slot.height() - 2);
            if (i > 0 && i == slots.size() - 1 && !cell.isBottom()) {
                figures.add(
                        Figure.of("more", 0, box, StyledText.ELLIPSIS.centredAt(box.centreX(), box.centreY(), TEXT)));
                continue;
            }
            boolean isToken = cell.symbol() instanceof Terminal;
            Ink fill = depth < pushed ? Ink.NOW_FILL : isToken ? Ink.TERMINAL_FILL : Ink.NONTERMINAL_FILL;
            Stroke outline =
                    depth == 0 ? Stroke.solid(isFailing ? Ink.ERROR : Ink.NOW, 2) : Stroke.solid(Ink.BORDER, 1);
            List<Shape> shapes = new ArrayList<>(List.of(new Shape.Box(box, 4, fill, outline)));
            shapes.addAll(spelling.symbol(cell.symbol())
                    .clipped(box.width(), TEXT)
                    .centredAt(box.centreX(), box.centreY(), TEXT));
            figures.add(Figure.of("cell", cell.index(), box, shapes)
                    .entering(Figure.Entrance.DROP)
                    .linked(Link.about(cell.symbol())));
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        List<StackNode> cells = top(step).andBelow().toList();
        return Optional.of(new TextTable(
                List.of("Stack"),
                cells.size(),
                i -> List.of(spelling.symbol(cells.get(i).symbol()).plain())));
    }

    /** Top first. */
    private List<StackNode> cells(int step) {
        return top(step).andBelow().limit(MOST_CELLS).toList();
    }

    /** The next move starts from it. After the last move that is where the run stopped. */
    private StackNode top(int step) {
        return step < rows.size() ? rows.get(step).top() : last;
    }
}
