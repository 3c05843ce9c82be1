package descent.picture;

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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A view of rows of one height. It shows whole rows only, and touches only those in view. */
public abstract class RowsView implements View {
    protected static final double MARGIN = 6;
    protected static final double PADDING = 8;

    /** Measuring a view's natural width looks at this many of its last rows at most; no page holds more. */
    public static final int MOST_MEASURED = 2000;

    private final double rowHeight;
    private final double headerHeight;

    protected RowsView(double rowHeight, double headerHeight) {
        this.rowHeight = rowHeight;
        this.headerHeight = headerHeight;
    }

    protected abstract int count(int step, double width);

    /** The width that the longest row needs, without margins. */
    protected abstract double contentWidth(int step);

    /** Adds the figures for the rows from {@code first} on, one for each slot. */
    protected abstract void drawRows(int step, int first, List<Rect> slots, List<Figure> figures);

    /** The first row to show when only some fit. Unless overridden, the last row is the current one. */
    protected int firstToShow(int step, double width, int fitting) {
        return count(step, width) - fitting;
    }

    /** For views with a header, which stays in place. */
    protected void drawHeader(Rect slot, List<Figure> figures) {}

    @Override
    public Size natural(int step) {
        double width = contentWidth(step) + 2 * (MARGIN + PADDING);
        return extent(step, width);
    }

    @Override
    public Size extent(int step, double width) {
        return new Size(width, headerHeight + count(step, width) * rowHeight + 2 * MARGIN);
    }

    @Override
    public Point follow(int step, Size window) {
        int fitting = fitting(window.height());
        int first = Math.min(firstToShow(step, window.width(), fitting), count(step, window.width()) - fitting);
        return new Point(0, Math.max(0, first) * rowHeight);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area().inset(MARGIN, MARGIN);
        int count = count(step, viewport.area().width());
        int fitting = fitting(viewport.area().height());
        int first = Math.max(0, Math.min(count - fitting, (int)
                Math.ceil(viewport.area().y() / rowHeight - 0.001)));
        List<Rect> slots = IntStream.range(0, Math.min(fitting, count - first))
                .mapToObj(i -> new Rect(area.x(), area.y() + headerHeight + i * rowHeight, area.width(), rowHeight))
                .toList();
        List<Figure> figures = new ArrayList<>();
        drawHeader(new Rect(area.x(), area.y(), area.width(), headerHeight), figures);
        if (!slots.isEmpty()) {
            drawRows(step, first, slots, figures);
        }
        return new Picture(figures);
    }

    private int fitting(double height) {
        return Math.max(1, (int) ((height - headerHeight - 2 * MARGIN) / rowHeight + 0.001));
    }

    /** The bar behind the current row. It keeps its key, so it slides from row to row. */
    protected static Figure highlight(Rect slot, boolean failing) {
        Shape bar = new Shape.Box(
                slot.inset(0, 0.5),
                5,
                failing ? Ink.ERROR_FILL : Ink.NOW_FILL,
                Stroke.solid(failing ? Ink.ERROR : Ink.NOW, 1.5));
        return Figure.of("now", 0, slot, List.of(bar));
    }

    /** The whole text as a hint, if the row shows less. */
    protected static String hint(StyledText whole, StyledText shown) {
        return whole.plain().equals(shown.plain()) ? "" : whole.plain();
    }
}
