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
import descent.picture.fonts.Typeface;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A view of rows of one height. It shows whole rows only, and touches only those in view. */
public abstract class RowsView implements View {
    protected static final double MARGIN = 4;
    protected static final double PADDING = 7;
    /** What a row's text has on its two sides. */
    protected static final double SIDES = 2 * (MARGIN + PADDING);
    /** Measuring a view's natural width looks at this many of its last rows at most; no page holds more. */
    public static final int MOST_MEASURED = 2000;
    /** A window on more rows than this shows enough of their context. */
    private static final int ENOUGH_ROWS = 22;
    /** One on fewer than this is a peephole. */
    private static final int FEW_ROWS = 8;

    private static final int MOST_COLUMNS = 4;
    private static final int SHORTEST_COLUMN = 4;
    /** Widths are rounded down to one of these, so that few are measured. */
    private static final double[] WIDTHS = DoubleStream.iterate(
                    1, width -> width < 10_000, width -> Math.ceil(width * 1.02 + 8))
            .toArray();

    /**
     * What the rows ask for in some width, at the step that asks for most.
     *
     * @param least how many must be in view together, for the current item to be whole
     * @param width that of the longest, without margins
     * @param loss from wrapping or shortening them
     */
    protected record Demand(int rows, int least, double width, double loss) {
        public Demand {}
    }

    /** What kind of rows they are. */
    protected enum Order {
        /** A list, which is wanted whole, and may flow into columns. */
        LIST(0.35, 0.7),
        /** A long text, of which the part in use will do. It may flow into columns too. */
        LISTING(0.08, 0.7),
        /** A long text that keeps to one column. */
        SCROLL(0.25, 0.8),
        /** A stack, which is wanted whole, though its top will do. */
        STACK(0.25, 0.4),
        /** A record of the run, of which the latest rows matter most. */
        LOG(0.12, 0.35);

        /** The losses of showing nearly all of them, and next to none. */
        private final double least;

        private final double most;

        Order(double least, double most) {
            this.least = least;
            this.most = most;
        }

        double hiding(double shareShown) {
            return most - (most - least) * Math.sqrt(shareShown);
        }

        boolean grows() {
            return this == STACK || this == LOG;
        }

        boolean flows() {
            return this == LIST || this == LISTING;
        }
    }

    final double rowHeight;
    final double headerHeight;
    private final Order order;
    private final Map<Double, Demand> demands = new ConcurrentHashMap<>();

    protected RowsView(double rowHeight, double headerHeight, Order order) {
        this.rowHeight = rowHeight;
        this.headerHeight = headerHeight;
        this.order = order;
    }

    /** Here and below, a width is that of the text, without margins. */
    protected abstract int count(int step, double width);

    /** The width that the longest row needs. */
    protected abstract double contentWidth(int step);

    /** The width may be infinite. */
    protected abstract Demand demand(double width);

    /** Adds the figures for the rows from {@code first} on, one for each slot. */
    protected abstract void drawRows(int step, int first, List<Rect> slots, List<Figure> figures);

    /** The first row to show when only some fit. Unless overridden, the last row is the current one. */
    protected int firstToShow(int step, double width, int fitting) {
        return count(step, width) - fitting;
    }

    /** Whether the row begins a paragraph, rule or function, and so may head a column. */
    protected boolean startsBlock(int step, double width, int row) {
        return true;
    }

    /** Whether the row only sets two blocks apart, so that it need not be shown at the foot of a column. */
    protected boolean isBlank(double width, int row) {
        return false;
    }

    /** For views with a header, which stays in place. */
    protected void drawHeader(Rect slot, List<Figure> figures) {}

    @Override
    public Form form(Room room) {
        int fitting = fitting(room.height());
        Form best = inColumns(1, fitting, room);
        for (int columns = 2;
                order.flows() && fitting >= SHORTEST_COLUMN && !best.isWhole() && columns <= MOST_COLUMNS;
                columns++) {
            best = best.or(inColumns(columns, fitting, room));
        }
        return best;
    }

    private Form inColumns(int columns, int fitting, Room room) {
        Demand demand = demandIn(room.width() / columns - SIDES);
        int all = order.grows() && room.onlyStep().isPresent()
                ? Math.max(1, count(room.onlyStep().getAsInt(), demand.width()))
                : demand.rows();
        // A column ends early where the next block would not fit in it.
        int rows = (all + (columns - 1) * demand.least()) / columns;
        boolean isWhole = rows <= fitting;
        double share = Math.min(
                1,
                (double) columns
                        * fitting
                        / Math.min(columns * rows, order == Order.LISTING ? 2 * ENOUGH_ROWS : ENOUGH_ROWS));
        double loss = demand.loss()
                + 0.07 * (columns - 1)
                + (isWhole ? 0 : order.hiding(share) + 0.02 * columns * Math.pow(Math.max(0, FEW_ROWS - fitting), 2))
                + Form.cut(room.height(), height(demand.least()));
        Size size = new Size(
                Math.min(room.width(), columns * (demand.width() + SIDES)),
                Math.min(room.height(), height(Math.min(fitting, Math.max(rows, demand.least())))));
        return new Form(columns == 1 ? this : new ColumnsView(this, columns), size, loss, isWhole);
    }

    protected final Demand demandIn(double width) {
        Demand unbounded = demands.computeIfAbsent(Double.POSITIVE_INFINITY, this::demand);
        return unbounded.width() <= width + 0.01
                ? unbounded
                : demands.computeIfAbsent(
                        WIDTHS[Math.max(0, BinarySearch.first(WIDTHS.length, i -> WIDTHS[i] > width) - 1)],
                        this::demand);
    }

    @Override
    public Size natural(int step) {
        return extent(step, new Size(contentWidth(step) + SIDES, 0));
    }

    @Override
    public Size extent(int step, Size window) {
        return new Size(window.width(), height(count(step, window.width() - SIDES)));
    }

    @Override
    public Point follow(int step, Size window) {
        int fitting = fitting(window.height());
        double width = window.width() - SIDES;
        int first = Math.min(firstToShow(step, width, fitting), count(step, width) - fitting);
        return new Point(0, Math.max(0, first) * rowHeight);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        int count = count(step, viewport.area().width() - SIDES);
        int fitting = fitting(viewport.area().height());
        int first = Math.max(0, Math.min(count - fitting, rowAt(viewport.area().y())));
        return new Picture(column(step, first, Math.min(count, first + fitting), viewport.area()));
    }

    /** The header and those rows, from the top of the area. */
    List<Figure> column(int step, int first, int end, Rect whole) {
        Rect area = whole.inset(MARGIN, MARGIN);
        List<Rect> slots = IntStream.range(0, end - first)
                .mapToObj(i -> new Rect(area.x(), area.y() + headerHeight + i * rowHeight, area.width(), rowHeight))
                .toList();
        List<Figure> figures = new ArrayList<>();
        drawHeader(new Rect(area.x(), area.y(), area.width(), headerHeight), figures);
        if (!slots.isEmpty()) {
            drawRows(step, first, slots, figures);
        }
        return figures;
    }

    boolean isWantedWhole() {
        return order == Order.LIST;
    }

    int rowAt(double scroll) {
        return (int) Math.ceil(scroll / rowHeight - 0.001);
    }

    protected final int fitting(double height) {
        return Math.max(1, (int) ((height - headerHeight - 2 * MARGIN) / rowHeight + 0.001));
    }

    protected final double height(int rows) {
        return headerHeight + rows * rowHeight + 2 * MARGIN;
    }

    /** The width of the text in a row's slot. */
    protected static double textWidth(Rect slot) {
        return slot.width() - 2 * PADDING;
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

    protected static StyledText heading(String title) {
        return StyledText.of(title, Ink.MUTED, Typeface.SANS_BOLD);
    }

    /** The whole text as a hint, if the row shows less. */
    protected static String hint(StyledText whole, StyledText shown) {
        return whole.plain().equals(shown.plain()) ? "" : whole.plain();
    }

    /** Up to so many numbers from 0 to the last, evenly spread, for measuring a run that is too long to go through. */
    public static IntStream spread(int last, int most) {
        return IntStream.rangeClosed(0, Math.min(last, most))
                .map(i -> last <= most ? i : (int) ((long) i * last / most));
    }
}
