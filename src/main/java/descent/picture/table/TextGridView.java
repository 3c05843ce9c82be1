package descent.picture.table;

import descent.grammar.Terminal;
import descent.picture.Form;
import descent.picture.View;
import descent.picture.ViewWithForms;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.StyledText;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table whose cells hold lines of text that come and grow as the steps go by. Each cell has its room from the start. */
public final class TextGridView extends GridView {
    /** A space at which no line is broken. */
    public static final String GLUE = "\u00a0";

    private static final double HANG = 14;
    private static final double HEAD_BEYOND_CELL = 115;

    /** The loss of a form that hides a column: a row is read across, so taller rows are the better way out. */
    private static final double COLUMN_HIDDEN = 0.5;

    private static final List<Integer> WIDTHS = List.of(460, 330, 240, 170, 120);

    /** What a cell holds at each step, and the first step that writes into it. */
    public record Text(IntFunction<List<StyledText>> lines, int from) {}

    /**
     * What the table holds.
     *
     * @param written the cell that each step writes into, for the steps that write
     * @param length the last step
     */
    public record Content(
            List<TableFrame.Heading> rows,
            List<TableFrame.Heading> columns,
            Map<Cell, Text> cells,
            NavigableMap<Integer, Cell> written,
            int length) {}

    private final Content content;
    private final double width;

    private TextGridView(Content content, double width) {
        super(frame(content, width));
        this.content = content;
        this.width = width;
    }

    /** Its forms wrap the lines at several widths. */
    public static View of(Content content) {
        Map<Integer, TextGridView> tables = new ConcurrentHashMap<>();
        Function<Integer, TextGridView> table =
                width -> tables.computeIfAbsent(width, unseen -> new TextGridView(content, width));
        return new ViewWithForms(
                table.apply(WIDTHS.get(0)),
                room -> WIDTHS.stream()
                        .map(table)
                        .map(one -> one.form(room)
                                .losing(0.25
                                        * Math.log(one.natural(0).height()
                                                / table.apply(WIDTHS.get(0))
                                                        .natural(0)
                                                        .height()))
                                .losing(one.natural(0).width() > room.width() ? COLUMN_HIDDEN : 0))
                        .reduce(Form::or)
                        .orElseThrow());
    }

    private static TableFrame frame(Content content, double width) {
        int[] lines = new int[content.rows().size()];
        double[] widths = new double[content.columns().size()];
        content.cells().forEach((cell, text) -> {
            Cancellation.check();
            List<Row> rows = rows(text.lines().apply(content.length()), width);
            lines[cell.row()] = Math.max(lines[cell.row()], rows.size());
            rows.forEach(row -> widths[cell.column()] =
                    Math.max(widths[cell.column()], row.indent() + row.text().width(TEXT)));
        });
        return TableFrame.of(
                content.rows().stream()
                        .map(head -> new TableFrame.Heading(
                                head.text().clipped(width + HEAD_BEYOND_CELL, TEXT), head.symbol()))
                        .toList(),
                content.columns(),
                TableFrame.Spacing.LINES,
                i -> Math.max(1, lines[i]),
                i -> widths[i]);
    }

    @Override
    protected Cell lit(int step) {
        return content.written().getOrDefault(step, Cell.NONE);
    }

    @Override
    protected Cell latest(int step) {
        return Optional.ofNullable(content.written().floorEntry(step))
                .map(Map.Entry::getValue)
                .orElse(Cell.NONE);
    }

    @Override
    protected List<Figure> drawCell(Cell cell, Rect slot, int step) {
        TableFrame.Spacing spacing = TableFrame.Spacing.LINES;
        List<Shape> shapes = new ArrayList<>(background(slot, cell.equals(lit(step)), false));
        List<Row> rows = rows(lines(cell, step), width);
        for (int i = 0; i < rows.size() && (i + 1) * spacing.line < slot.height(); i++) {
            double left = slot.x() + frame.padding() + rows.get(i).indent();
            shapes.addAll(rows.get(i)
                    .text()
                    .clipped(slot.right() - left, TEXT)
                    .at(left, slot.y() + spacing.leading / 2 + (i + 0.5) * spacing.line, TEXT));
        }
        Figure figure = Figure.of("cell", number(cell), slot, shapes);
        Text text = content.cells().get(cell);
        return List.of(
                text == null || rows.isEmpty() || text.from() == 0
                        ? figure
                        : figure.linked(Link.to(new HoverTarget(Terminal.ERROR, (int) number(cell), -1), text.from())));
    }

    @Override
    protected String text(Cell cell, int step) {
        return lines(cell, step).stream()
                .map(StyledText::plain)
                .collect(Collectors.joining(" ; "))
                .replace(GLUE, " ");
    }

    private List<StyledText> lines(Cell cell, int step) {
        Text text = content.cells().get(cell);
        return text == null || step < text.from() ? List.of() : text.lines().apply(step);
    }

    private record Row(double indent, StyledText text) {}

    private static List<Row> rows(List<StyledText> lines, double width) {
        List<Row> rows = new ArrayList<>();
        for (StyledText line : lines) {
            List<StyledText> parts = line.hanging(Math.max(width, line.longestWord(TEXT) + HANG), HANG, TEXT);
            IntStream.range(0, parts.size()).forEach(i -> rows.add(new Row(i == 0 ? 0 : HANG, parts.get(i))));
        }
        return rows;
    }
}
