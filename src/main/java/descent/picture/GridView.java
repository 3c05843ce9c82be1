package descent.picture;

import descent.grammar.Symbol;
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
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table whose headings stay in place. It touches only the cells in view, and its corner points to columns that are not. */
public abstract class GridView implements View {
    protected static final double SIZE = 13;
    protected static final double PADDING = 7;
    private static final double MARGIN = 8;
    private static final double HEADER = 26;

    /** A last column is shown shortened, if there is this much room for it. */
    private static final double NARROWEST = 60;

    /** A place in the table; -1 for none. */
    public record Cell(int row, int column) {
        public static final Cell NONE = new Cell(-1, -1);
    }

    /** What stands at the head of a row or a column. */
    public record Heading(StyledText text, Optional<Symbol> symbol) {
        public static Heading of(Symbol symbol, StyledSpelling spelling) {
            return new Heading(spelling.brief(symbol), Optional.of(symbol));
        }

        public static Heading of(String text) {
            return new Heading(StyledText.prose(text).inked(Ink.MUTED), Optional.empty());
        }

        double width() {
            return text.bold().width(SIZE);
        }
    }

    /** The headings, and the lengths of the rows and columns. */
    public record Frame(
            List<Heading> rowHeadings,
            List<Heading> columnHeadings,
            CellStrip rows,
            CellStrip columns,
            double headingWidth) {
        public static Frame of(
                List<Heading> rowHeadings,
                List<Heading> columnHeadings,
                IntToDoubleFunction height,
                IntToDoubleFunction contentWidth) {
            return new Frame(
                    rowHeadings,
                    columnHeadings,
                    new CellStrip(rowHeadings.size(), height),
                    new CellStrip(
                            columnHeadings.size(),
                            i -> 2 * PADDING
                                    + Math.max(
                                            Math.max(
                                                    2 * SIZE,
                                                    columnHeadings.get(i).width()),
                                            contentWidth.applyAsDouble(i))),
                    2 * PADDING
                            + rowHeadings.stream()
                                    .mapToDouble(Heading::width)
                                    .max()
                                    .orElse(0));
        }
    }

    private final Frame frame;

    protected GridView(Frame frame) {
        this.frame = frame;
    }

    protected abstract Cell lit(int step);

    /** The cell to keep in view. Steps that light none keep the last one, so that the table does not jump about. */
    protected abstract Cell latest(int step);

    protected abstract List<Figure> drawCell(Cell cell, Rect slot, int step);

    protected abstract String text(Cell cell, int step);

    @Override
    public Size natural(int step) {
        return new Size(
                frame.headingWidth() + frame.columns().total() + 2 * MARGIN,
                HEADER + frame.rows().total() + 2 * MARGIN);
    }

    @Override
    public Point follow(int step, Size window) {
        Cell cell = latest(step);
        Size room = room(window);
        return new Point(
                frame.columns().centring(Math.max(0, cell.column()), room.width()),
                frame.rows().centring(Math.max(0, cell.row()), room.height()));
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        CellStrip rows = frame.rows();
        CellStrip columns = frame.columns();
        Rect area = viewport.area().inset(MARGIN, MARGIN);
        Size room = room(viewport.area().size());
        double heading = area.width() - room.width();
        int firstColumn = columns.first(viewport.area().x(), room.width());
        int firstRow = rows.first(viewport.area().y(), room.height());
        int wholeEnd = columns.end(firstColumn, room.width());
        boolean hasRoomForPart = wholeEnd < columns.size()
                && room.width() - (columns.start(wholeEnd) - columns.start(firstColumn)) > NARROWEST;
        int endColumn = wholeEnd + (hasRoomForPart ? 1 : 0);
        Cell lit = lit(step);
        List<Figure> figures = new ArrayList<>();
        if (firstColumn > 0 || endColumn < columns.size()) {
            Rect corner = new Rect(area.x(), area.y(), heading, HEADER);
            StyledText more = StyledText.code(
                    (firstColumn > 0 ? "◂" : " ") + (endColumn < columns.size() ? "▸" : " "), Ink.MUTED);
            figures.add(Figure.of("more", 0, corner, more.centredAt(corner.centreX(), corner.centreY(), 16)));
        }
        List<Figure> inFront = new ArrayList<>();
        for (int c = firstColumn; c < endColumn; c++) {
            double x = area.x() + heading + columns.start(c) - columns.start(firstColumn);
            double width = Math.min(area.right() - x, columns.length(c));
            figures.add(heading(
                    "column",
                    c,
                    frame.columnHeadings().get(c),
                    new Rect(x, area.y(), width, HEADER),
                    c == lit.column()));
            for (int r = firstRow; r < rows.end(firstRow, room.height()); r++) {
                Rect slot =
                        new Rect(x, area.y() + HEADER + rows.start(r) - rows.start(firstRow), width, rows.length(r));
                if (c == firstColumn) {
                    figures.add(heading(
                            "row",
                            r,
                            frame.rowHeadings().get(r),
                            new Rect(area.x(), slot.y(), heading, slot.height()),
                            r == lit.row()));
                }
                Cell cell = new Cell(r, c);
                (cell.equals(lit) ? inFront : figures).addAll(drawCell(cell, slot, step));
            }
        }
        figures.addAll(inFront);
        return new Picture(figures);
    }

    @Override
    public Optional<TextTable> grid(int step) {
        List<String> header = Stream.concat(
                        Stream.of(""),
                        frame.columnHeadings().stream()
                                .map(heading -> heading.text().plain()))
                .toList();
        return Optional.of(new TextTable(
                header,
                frame.rows().size(),
                row -> Stream.concat(
                                Stream.of(frame.rowHeadings().get(row).text().plain()),
                                IntStream.range(0, frame.columns().size())
                                        .mapToObj(column -> text(new Cell(row, column), step)))
                        .toList()));
    }

    protected long number(Cell cell) {
        return (long) cell.row() * frame.columns().size() + cell.column();
    }

    protected static List<Shape> background(Rect slot, boolean isLit, boolean isWrong) {
        return isLit
                ? RowsView.highlight(slot, isWrong).shapes()
                : List.of(new Shape.Box(slot, 0, isWrong ? Ink.ERROR_FILL : Ink.NONE, Stroke.solid(Ink.BORDER, 1)));
    }

    private Size room(Size window) {
        double width = window.width() - 2 * MARGIN;
        double heading = frame.headingWidth() + frame.columns().total() <= width + 0.01
                ? frame.headingWidth()
                : Math.min(frame.headingWidth(), width / 2);
        return new Size(width - heading, window.height() - HEADER - 2 * MARGIN);
    }

    private static Figure heading(String kind, int index, Heading heading, Rect slot, boolean isLit) {
        List<Shape> shapes = new ArrayList<>(
                List.of(new Shape.Box(slot, 0, isLit ? Ink.NOW_FILL : Ink.DESK, Stroke.solid(Ink.BORDER, 1))));
        shapes.addAll(heading.text()
                .bold()
                .clipped(slot.width() - 2 * PADDING, SIZE)
                .centredAt(slot.centreX(), slot.centreY(), SIZE));
        Figure figure = Figure.of(kind, index, slot, shapes);
        return heading.symbol().map(Link::about).map(figure::linked).orElse(figure);
    }
}
