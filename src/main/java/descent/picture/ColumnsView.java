package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows that flow into columns. Each column starts at a whole paragraph, rule or function where it can. */
record ColumnsView(RowsView rows, int columns) implements View {
    @Override
    public Form form(Room room) {
        return rows.form(room);
    }

    @Override
    public Size natural(int step) {
        return rows.natural(step);
    }

    @Override
    public Size extent(int step, Size window) {
        List<Integer> starts = starts(step, window);
        return new Size(window.width(), window.height() + starts.get(lastFirstColumn(starts)) * rows.rowHeight);
    }

    /** It turns a page at a time, so that the columns stand still while the current row is in any of them. */
    @Override
    public Point follow(int step, Size window) {
        List<Integer> starts = starts(step, window);
        int current = rows.firstToShow(step, width(window), 1);
        int column = Math.max(0, BinarySearch.first(starts.size(), i -> starts.get(i) > current) - 1);
        return new Point(0, starts.get(Math.min(lastFirstColumn(starts), column - column % columns)) * rows.rowHeight);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area();
        List<Integer> starts = starts(step, area.size());
        int scrolled = rows.rowAt(area.y());
        int first =
                Math.min(lastFirstColumn(starts), BinarySearch.first(starts.size(), i -> starts.get(i) >= scrolled));
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < columns && first + i + 1 < starts.size(); i++) {
            Rect column =
                    new Rect(area.x() + i * area.width() / columns, area.y(), area.width() / columns, area.height());
            int start = starts.get(first + i);
            figures.addAll(rows.column(
                    step, start, Math.min(starts.get(first + i + 1), start + rows.fitting(area.height())), column));
        }
        return new Picture(figures);
    }

    /** Only paragraphs: of other rows, those around the current one will do. */
    @Override
    public List<Point> sheets(int step, Size window) {
        List<Integer> starts = starts(step, window);
        return IntStream.iterate(
                        0,
                        column -> rows instanceof ParagraphsView && column + 1 < starts.size(),
                        column -> column + columns)
                .mapToObj(column -> new Point(0, starts.get(column) * rows.rowHeight))
                .toList();
    }

    /** The first row of each column, and then the number of rows. */
    private List<Integer> starts(int step, Size window) {
        double width = width(window);
        int count = rows.count(step, width);
        int fitting = rows.fitting(window.height());
        List<Integer> starts = starts(step, width, count, fitting, true);
        // In a list, rather a broken block than a hidden one.
        return rows.isWantedWhole() && starts.size() > columns + 1 && count <= columns * fitting
                ? starts(step, width, count, fitting, false)
                : starts;
    }

    private List<Integer> starts(int step, double width, int count, int fitting, boolean keepsBlocks) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int start = 0; start < count; starts.add(start)) {
            int next = Math.min(count, start + fitting);
            next += next < count && rows.isBlank(width, next) ? 1 : 0;
            int block = next;
            while (keepsBlocks && block < count && block > start && !rows.startsBlock(step, width, block)) {
                block--;
            }
            start = block > start ? block : next;
        }
        return starts;
    }

    private int lastFirstColumn(List<Integer> starts) {
        return Math.max(0, starts.size() - 1 - columns);
    }

    private double width(Size window) {
        return window.width() / columns - RowsView.SIDES;
    }
}
