package descent.picture.lexer;

import descent.grammar.Terminal;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The calls that have been made on the token array, what each returned, and the index after it. */
final class AnswersView extends RowsView {
    private static final double GAP = 22;
    private static final int MOST_SAMPLED = 300;
    private static final List<String> HEADINGS = List.of("Call", "Returns", "Index");

    private final TokenArray array;
    private final StyledSpelling spelling;
    private final double[] widths;

    AnswersView(TokenArray array, StyledSpelling spelling) {
        super(23, 24, Order.LOG);
        this.array = array;
        this.spelling = spelling;
        widths = IntStream.range(0, HEADINGS.size())
                .mapToDouble(column -> spread(array.answers().size() - 1, MOST_SAMPLED)
                        .mapToDouble(row -> cells(row).get(column).width(TEXT))
                        .reduce(heading(HEADINGS.get(column)).width(TEXT), Math::max))
                .toArray();
    }

    @Override
    protected Demand demand(double width) {
        return new Demand(
                array.answers().size(), 1, Math.min(width, contentWidth(0)), Form.cut(width, contentWidth(0)));
    }

    @Override
    protected int count(int step, double width) {
        return step;
    }

    @Override
    protected double contentWidth(int step) {
        return DoubleStream.of(widths).sum() + 2 * GAP;
    }

    @Override
    protected void drawHeader(Rect slot, List<Figure> figures) {
        figures.add(Figure.of(
                "header",
                0,
                slot,
                shapes(HEADINGS.stream().map(RowsView::heading).toList(), slot)));
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        if (first + slots.size() == step) {
            figures.add(highlight(slots.get(slots.size() - 1), false));
        }
        for (int i = 0; i < slots.size(); i++) {
            figures.add(Figure.of("row", (long) first + i, slots.get(i), shapes(cells(first + i), slots.get(i)))
                    .linked(Link.to(new HoverTarget(Terminal.ERROR, first + i, -1), first + i + 1)));
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                HEADINGS,
                step,
                row -> cells(row).stream().map(StyledText::plain).toList()));
    }

    private List<StyledText> cells(int row) {
        TokenArray.Answer answer = array.answers().get(row);
        StyledText index = StyledText.code(Integer.toString(array.index(row + 1)));
        return List.of(
                StyledText.code(answer.call().toString()),
                spelling.token(array.at(answer.place())),
                array.index(row + 1) > answer.index()
                        ? index.inked(Ink.NONTERMINAL).bold()
                        : index.inked(Ink.MUTED));
    }

    private List<Shape> shapes(List<StyledText> cells, Rect slot) {
        List<Shape> shapes = new ArrayList<>();
        double left = slot.x() + PADDING;
        for (int column = 0; column < cells.size(); column++) {
            shapes.addAll(cells.get(column).clipped(widths[column], TEXT).at(left, slot.centreY(), TEXT));
            left += widths[column] + GAP;
        }
        return shapes;
    }
}
