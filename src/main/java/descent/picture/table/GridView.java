package descent.picture.table;

import descent.picture.CellStrip;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.TextTable;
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
import java.util.stream.Stream;

/** A table whose heads stay in place. It touches only the cells in view, and its corner counts those that are not. */
public abstract class GridView implements View {
    private static final double SIDE = 11;
    private static final double TOP = 3;

    /** A place in the table; -1 for none. */
    public record Cell(int row, int column) {
        public static final Cell NONE = new Cell(-1, -1);
    }

    protected final TableFrame frame;

    protected GridView(TableFrame frame) {
        this.frame = frame;
    }

    protected abstract Cell lit(int step);

    /** The cell to keep in view. Steps that light none keep the last one, so that the table does not jump about. */
    protected abstract Cell latest(int step);

    protected abstract List<Figure> drawCell(Cell cell, Rect slot, int step);

    protected abstract String text(Cell cell, int step);

    /** Whole, or else the rows and columns around the cell in use. */
    @Override
    public Form form(Room room) {
        Size whole = natural(0);
        Size cells = room(room.size());
        double share = share(cells.width(), frame.columns()) * share(cells.height(), frame.rows());
        double loss = room.holds(whole)
                ? 0
                : 0.7
                        - 1.1 * Math.log(Math.max(0.001, share))
                        + Form.cut(cells.width(), frame.columns().longest())
                        + Form.cut(cells.height(), frame.rows().longest());
        return new Form(
                this,
                new Size(Math.min(room.width(), whole.width()), Math.min(room.height(), whole.height())),
                loss,
                room.holds(whole));
    }

    @Override
    public Size natural(int step) {
        return new Size(
                frame.corner().width() + frame.columns().total() + 2 * SIDE,
                frame.corner().height() + frame.rows().total() + 2 * TOP);
    }

    @Override
    public List<Point> sheets(int step, Size window) {
        Size room = room(window);
        return frame.rows().pages(room.height()).stream()
                .flatMap(y -> frame.columns().pages(room.width()).stream().map(x -> new Point(x, y)))
                .toList();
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
        Rect area = viewport.area().inset(SIDE, TOP);
        Size room = room(viewport.area().size());
        Rect corner = new Rect(
                area.x(), area.y(), area.width() - room.width(), frame.corner().height());
        int firstColumn = columns.first(viewport.area().x(), room.width());
        int endColumn = columns.end(firstColumn, room.width());
        int firstRow = rows.first(viewport.area().y(), room.height());
        int endRow = rows.end(firstRow, room.height());
        Cell lit = lit(step);
        List<Figure> figures = new ArrayList<>(List.of(outOfView(
                corner,
                List.of(
                        count("◂", firstColumn) + count("▸", columns.size() - endColumn),
                        count("▴", firstRow) + count("▾", rows.size() - endRow)))));
        List<Figure> inFront = new ArrayList<>();
        for (int c = firstColumn; c < endColumn; c++) {
            double x = corner.right() + columns.start(c) - columns.start(firstColumn);
            double width = Math.min(area.right() - x, columns.length(c));
            figures.add(columnHeading(c, new Rect(x, area.y(), width, corner.height()), c == lit.column()));
            for (int r = firstRow; r < endRow; r++) {
                Rect slot = new Rect(x, corner.bottom() + rows.start(r) - rows.start(firstRow), width, rows.length(r));
                if (c == firstColumn) {
                    figures.add(
                            rowHeading(r, new Rect(area.x(), slot.y(), corner.width(), slot.height()), r == lit.row()));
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
        return List.of(
                isLit
                        ? new Shape.Box(
                                slot,
                                3,
                                isWrong ? Ink.ERROR_FILL : Ink.NOW_FILL,
                                Stroke.solid(isWrong ? Ink.ERROR : Ink.NOW, 1.8))
                        : new Shape.Box(slot, 0, isWrong ? Ink.ERROR_FILL : Ink.NONE, Stroke.solid(Ink.BORDER, 1)));
    }

    private static String count(String arrow, int hidden) {
        return hidden == 0 ? "" : " " + arrow + hidden;
    }

    /** A line each for the columns and the rows, in words where there is room, and else as the arrows alone. */
    private static Figure outOfView(Rect corner, List<String> counts) {
        List<String> lines = (corner.height() >= 2.6 * TEXT ? counts.stream() : Stream.of(String.join("", counts)))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            double middle = corner.centreY() + (i - (lines.size() - 1) / 2.0) * 1.3 * TEXT;
            Stream.of(lines.get(i) + " more", lines.get(i), lines.get(i).replaceAll("[0-9 ]", ""))
                    .map(wording -> StyledText.code(wording, Ink.MUTED))
                    .filter(wording -> wording.width(TEXT) <= corner.width())
                    .findFirst()
                    .ifPresent(text -> shapes.addAll(text.centredAt(corner.centreX(), middle, TEXT)));
        }
        return Figure.of("more", 0, corner, shapes);
    }

    /** Of a very large table, this counts a part that would fill a slide as all. */
    private static double share(double room, CellStrip cells) {
        return Math.max(0, Math.min(1, room / cells.total() * Math.max(1, cells.size() / 40.0)));
    }

    /** What is left for the cells. */
    private Size room(Size window) {
        double width = window.width() - 2 * SIDE;
        return new Size(
                width - Math.min(frame.corner().width(), width * 0.7),
                window.height() - frame.corner().height() - 2 * TOP);
    }

    private Figure columnHeading(int index, Rect slot, boolean isLit) {
        TableFrame.Heading heading = frame.columnHeadings().get(index);
        boolean turns = heading.width() > frame.columns().length(index) - 2 * frame.padding() + 0.01;
        double line = Math.min(slot.height() / 2, TEXT);
        return heading(
                "column",
                index,
                heading,
                slot,
                isLit,
                turns
                        ? heading.text().upwardsFrom(slot.centreX(), slot.bottom() - frame.padding(), TEXT)
                        : heading.text()
                                .clipped(slot.width(), TEXT)
                                .centredAt(slot.centreX(), slot.bottom() - line, TEXT));
    }

    private Figure rowHeading(int index, Rect slot, boolean isLit) {
        TableFrame.Heading heading = frame.rowHeadings().get(index);
        return heading(
                "row",
                index,
                heading,
                slot,
                isLit,
                heading.text()
                        .clipped(slot.width() - 2 * frame.padding(), TEXT)
                        .at(slot.x() + frame.padding(), slot.centreY(), TEXT));
    }

    private static Figure heading(
            String kind, int index, TableFrame.Heading heading, Rect slot, boolean isLit, List<Shape> text) {
        List<Shape> shapes = new ArrayList<>(
                List.of(new Shape.Box(slot, 0, isLit ? Ink.NOW_FILL : Ink.DESK, Stroke.solid(Ink.BORDER, 1))));
        shapes.addAll(text);
        Figure figure = Figure.of(kind, index, slot, shapes);
        return heading.symbol().map(Link::about).map(figure::linked).orElse(figure);
    }
}
