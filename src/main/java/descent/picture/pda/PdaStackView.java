package descent.picture.pda;

import descent.grammar.Grammar;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.Form;
import descent.picture.KeyedView;
import descent.picture.ParagraphsView;
import descent.picture.Room;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The PDA where its rows are too long: the stack as a column of cells, top first, with the last move in words. */
final class PdaStackView extends RowsView {
    private static final int MOST_CELLS = 200;
    private static final int MOST_SAMPLED = 300;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final IntFunction<PdaView.Shown> shown;
    private final View move;
    private final double widest;
    private final int deepest;

    PdaStackView(Trace trace, StyledSpelling spelling, PdaText text, IntFunction<PdaView.Shown> shown) {
        super(22, 22, Order.STACK);
        this.trace = trace;
        this.spelling = spelling;
        this.shown = shown;
        Grammar grammar = trace.parser().grammar();
        widest = Stream.concat(grammar.nonterminals().stream(), grammar.lookaheads().stream())
                .mapToDouble(symbol -> spelling.symbol(symbol).width(TEXT))
                .reduce(heading("Stack, top first").width(TEXT), Math::max);
        List<PdaRow> samples = spread(trace.rows().size() - 1, MOST_SAMPLED)
                .mapToObj(trace.rows()::get)
                .toList();
        deepest = samples.stream().mapToInt(row -> cells(row).size()).max().orElse(1);
        // No production is longer than the longest, though the rows that were looked at may all be shorter.
        StyledText longest = Stream.concat(
                        samples.stream().map(text::action),
                        grammar.productions().stream()
                                .map(production -> spelling.production(production, spelling::symbol)))
                .max(Comparator.comparingDouble(line -> line.width(1)))
                .orElse(StyledText.EMPTY);
        move = ParagraphsView.upTo(inWords(longest), "Move", step -> {
            int moves = Math.min(trace.rows().size(), shown.apply(step).actions());
            return moves == 0 ? List.of() : inWords(text.action(trace.rows().get(moves - 1)));
        });
    }

    private static List<ParagraphsView.Note> inWords(StyledText action) {
        return List.of(ParagraphsView.Note.of(heading("Last move  ").then(action)));
    }

    Form withMove(Room room) {
        return KeyedView.form(this, move, 0.55, room, true);
    }

    @Override
    protected Demand demand(double width) {
        return new Demand(deepest, Math.min(2, deepest), Math.min(width, widest), Form.cut(width, widest));
    }

    @Override
    protected int count(int step, double width) {
        return row(step).map(row -> cells(row).size()).orElse(0);
    }

    @Override
    protected double contentWidth(int step) {
        return widest;
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        return 0;
    }

    @Override
    protected void drawHeader(Rect slot, List<Figure> figures) {
        figures.add(Figure.of(
                "header",
                0,
                slot,
                heading("Stack, top first")
                        .clipped(textWidth(slot), TEXT)
                        .at(slot.x() + PADDING, slot.centreY(), TEXT)));
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        PdaRow row = row(step).orElseThrow();
        List<StackNode> cells = cells(row);
        for (int i = 0; i < slots.size(); i++) {
            StackNode cell = cells.get(first + i);
            Rect slot = new Rect(
                    slots.get(i).x(),
                    slots.get(i).y(),
                    Math.min(slots.get(i).width(), widest + 2 * PADDING),
                    slots.get(i).height());
            boolean hidesMore = i > 0 && i == slots.size() - 1 && !cell.isBottom();
            List<Shape> shapes = new ArrayList<>(
                    first + i == 0
                            ? highlight(slot, false).shapes()
                            : List.of(new Shape.Box(
                                    slot.inset(0, 1),
                                    3,
                                    Ink.NONE,
                                    hidesMore ? Stroke.NONE : Stroke.solid(Ink.BORDER, 1.2))));
            StyledText name = hidesMore ? StyledText.ELLIPSIS : spelling.symbol(cell.symbol());
            shapes.addAll(name.clipped(textWidth(slot), TEXT).centredAt(slot.centreX(), slot.centreY(), TEXT));
            figures.add(
                    hidesMore
                            ? Figure.of("more", 0, slot, shapes)
                            : Figure.of("cell", cell.index(), slot, shapes)
                                    .entering(Figure.Entrance.DROP)
                                    .linked(Link.about(cell.symbol())));
        }
    }

    /** The row that has the stack as the last move left it. */
    private Optional<PdaRow> row(int step) {
        int next = Math.min(trace.rows().size() - 1, shown.apply(step).actions());
        return next < 0 ? Optional.empty() : Optional.of(trace.rows().get(next));
    }

    private static List<StackNode> cells(PdaRow row) {
        return row.top().andBelow().limit(MOST_CELLS).toList();
    }
}
