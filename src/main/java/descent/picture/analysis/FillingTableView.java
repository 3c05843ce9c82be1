package descent.picture.analysis;

import descent.grammar.Symbol;
import descent.picture.GridView;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A table that fills in as the steps go by. Each entry has its place from the start, and a click on it goes to its step. */
final class FillingTableView extends GridView {
    private static final double CHIP = 20;
    private static final double GAP = 3;

    /** A set wraps at about this width. */
    private static final double WIDEST = 190;

    /** How an entry is outlined. */
    enum Style {
        SOLID,
        DASHED,
        BARE
    }

    /**
     * Something written into a cell.
     *
     * @param source the step of the entry that this is a copy of, from which it flies in; 0 for none
     */
    record Entry(Cell cell, StyledText text, Style style, Symbol subject, int step, int source) {
        double width() {
            return text.width(SIZE) + 10;
        }
    }

    private record Placed(Entry entry, double x, int line) {}

    private final Map<Cell, List<Placed>> cells;
    private final TreeMap<Integer, Cell> byStep = new TreeMap<>();
    private final boolean holdsOne;
    private final IntFunction<Optional<Cell>> spotlight;

    /**
     * Entries come in the order of their steps.
     *
     * @param holdsOne whether a second entry in a cell is a conflict, set under the first
     * @param spotlight a cell to light at a step that writes nothing
     */
    static FillingTableView of(
            List<Heading> rows,
            List<Heading> columns,
            List<Entry> entries,
            boolean holdsOne,
            IntFunction<Optional<Cell>> spotlight) {
        Map<Cell, List<Placed>> cells = new HashMap<>();
        double[] widths = new double[columns.size()];
        int[] lastLines = new int[rows.size()];
        for (Entry entry : entries) {
            List<Placed> cell = cells.computeIfAbsent(entry.cell(), unseen -> new ArrayList<>());
            Placed last = cell.isEmpty() ? null : cell.get(cell.size() - 1);
            double x = last == null ? 0 : last.x() + last.entry().width() + GAP;
            boolean wraps = last != null && (holdsOne || x + entry.width() > WIDEST);
            Placed placed = new Placed(entry, wraps ? 0 : x, (last == null ? 0 : last.line()) + (wraps ? 1 : 0));
            cell.add(placed);
            widths[entry.cell().column()] = Math.max(widths[entry.cell().column()], placed.x() + entry.width());
            lastLines[entry.cell().row()] = Math.max(lastLines[entry.cell().row()], placed.line());
        }
        return new FillingTableView(
                Frame.of(rows, columns, i -> (lastLines[i] + 1) * (CHIP + GAP) + 7, i -> widths[i] - 4),
                cells,
                entries,
                holdsOne,
                spotlight);
    }

    private FillingTableView(
            Frame frame,
            Map<Cell, List<Placed>> cells,
            List<Entry> entries,
            boolean holdsOne,
            IntFunction<Optional<Cell>> spotlight) {
        super(frame);
        this.cells = cells;
        this.holdsOne = holdsOne;
        this.spotlight = spotlight;
        entries.stream()
                .filter(entry -> entry.style() != Style.DASHED || holdsOne)
                .forEach(entry -> byStep.put(entry.step(), entry.cell()));
    }

    @Override
    protected Cell lit(int step) {
        return spotlight.apply(step).orElse(byStep.getOrDefault(step, Cell.NONE));
    }

    @Override
    protected Cell latest(int step) {
        return spotlight
                .apply(step)
                .or(() -> Optional.ofNullable(byStep.floorEntry(step)).map(Map.Entry::getValue))
                .orElse(Cell.NONE);
    }

    @Override
    protected List<Figure> drawCell(Cell cell, Rect slot, int step) {
        List<Placed> written = written(cell, step);
        List<Figure> figures = new ArrayList<>(List.of(Figure.of(
                "cell", number(cell), slot, background(slot, cell.equals(lit(step)), holdsOne && written.size() > 1))));
        for (Placed placed : written) {
            Entry entry = placed.entry();
            if (placed.x() > 0 && placed.x() + entry.width() > slot.width() - PADDING) {
                continue;
            }
            double left = slot.x() + PADDING - 2 + placed.x();
            Rect chip = new Rect(
                    left,
                    slot.y() + 5 + placed.line() * (CHIP + GAP),
                    Math.min(entry.width(), slot.right() - left),
                    CHIP);
            Shape.Box box = switch (entry.style()) {
                case SOLID ->
                    new Shape.Box(
                            chip,
                            4,
                            holdsOne ? Ink.PAPER : Ink.TERMINAL_FILL,
                            Stroke.solid(holdsOne ? Ink.EDGE : Ink.TERMINAL, entry.step() == step ? 2 : 1));
                case DASHED -> new Shape.Box(chip, 4, Ink.PAPER, Stroke.dashed(Ink.KEYWORD));
                case BARE -> new Shape.Box(chip, 4, Ink.NONE, Stroke.NONE);
            };
            List<Shape> shapes = new ArrayList<>(List.of(box));
            shapes.addAll(entry.text().clipped(chip.width(), SIZE).centredAt(chip.centreX(), chip.centreY(), SIZE));
            Figure figure = Figure.of(
                            entry.style() == Style.DASHED && !holdsOne ? "empty" : "entry", entry.step(), chip, shapes)
                    .linked(Link.to(HoverTarget.of(entry.subject()), entry.step()));
            figures.add(figure.entering(Figure.Entrance.DROP).from(new Figure.Key("entry", entry.source())));
        }
        return figures;
    }

    @Override
    protected String text(Cell cell, int step) {
        return written(cell, step).stream()
                .map(placed -> placed.entry().text().plain())
                .collect(Collectors.joining(holdsOne ? " ; " : " "));
    }

    private List<Placed> written(Cell cell, int step) {
        return cells.getOrDefault(cell, List.of()).stream()
                .filter(placed -> placed.entry().step() <= step)
                .toList();
    }
}
