package descent.picture.analysis;

import descent.grammar.Symbol;
import descent.picture.Form;
import descent.picture.View;
import descent.picture.ViewWithForms;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.table.GridView;
import descent.picture.table.TableFrame;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table that fills in as the steps go by. Each entry has its place from the start, and a click on it goes to its step. */
final class FillingTableView extends GridView {
    private static final double GAP = 3;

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
    record Entry(Cell cell, StyledText text, Style style, Symbol subject, int step, int source) {}

    /**
     * What the table holds.
     *
     * @param entries in the order of their steps
     * @param holdsOne whether a second entry in a cell is a conflict, set under the first
     * @param spotlight a cell to light at a step that writes nothing
     */
    record Content(
            List<TableFrame.Heading> rows,
            List<TableFrame.Heading> columns,
            List<Entry> entries,
            boolean holdsOne,
            IntFunction<Optional<Cell>> spotlight) {}

    private record Placed(Entry entry, double x, double width, int line) {}

    private final Content content;
    private final TableFrame.Spacing spacing;
    private final Map<Cell, List<Placed>> cells;
    private final TreeMap<Integer, Cell> byStep = new TreeMap<>();

    private FillingTableView(
            TableFrame frame, Content content, TableFrame.Spacing spacing, Map<Cell, List<Placed>> cells) {
        super(frame);
        this.content = content;
        this.spacing = spacing;
        this.cells = cells;
        content.entries().stream()
                .filter(entry -> entry.style() != Style.DASHED || content.holdsOne())
                .forEach(entry -> byStep.put(entry.step(), entry.cell()));
    }

    /** A set wraps at about that width. */
    static FillingTableView of(Content content, TableFrame.Spacing spacing, double widest) {
        Map<Cell, List<Placed>> cells = new HashMap<>();
        double[] widths = new double[content.columns().size()];
        int[] lastLines = new int[content.rows().size()];
        double inside = spacing == TableFrame.Spacing.ROOMY ? 10 : content.holdsOne() ? 3 : 6;
        for (Entry entry : content.entries()) {
            Cancellation.check();
            List<Placed> cell = cells.computeIfAbsent(entry.cell(), unseen -> new ArrayList<>());
            Placed last = cell.isEmpty() ? null : cell.get(cell.size() - 1);
            double width = entry.text().width(TEXT) + inside;
            double x = last == null ? 0 : last.x() + last.width() + GAP;
            boolean wraps = last != null && (content.holdsOne() || x + width > widest);
            Placed placed = new Placed(entry, wraps ? 0 : x, width, (last == null ? 0 : last.line()) + (wraps ? 1 : 0));
            cell.add(placed);
            widths[entry.cell().column()] = Math.max(widths[entry.cell().column()], placed.x() + width);
            lastLines[entry.cell().row()] = Math.max(lastLines[entry.cell().row()], placed.line());
        }
        TableFrame frame =
                TableFrame.of(content.rows(), content.columns(), spacing, i -> lastLines[i] + 1, i -> widths[i] - 3);
        return new FillingTableView(frame, content, spacing, cells);
    }

    /** A table of sets, whose forms wrap them at several widths, with and without a box around each element. The widest that fits wins. */
    static View ofSets(Content content) {
        List<GridView> boxed = Stream.of(420, 260, 130)
                .<GridView>map(width -> of(content, TableFrame.Spacing.ROOMY, width))
                .toList();
        List<GridView> bare = Stream.of(520, 360, 240, 130)
                .<GridView>map(width -> of(content, TableFrame.Spacing.CLOSE, width))
                .toList();
        return new ViewWithForms(
                boxed.get(0),
                room -> Stream.concat(
                                boxed.stream().map(table -> table.form(room)),
                                bare.stream().map(table -> table.form(room).losing(0.3)))
                        .reduce(Form::or)
                        .orElseThrow());
    }

    @Override
    protected Cell lit(int step) {
        return content.spotlight().apply(step).orElse(byStep.getOrDefault(step, Cell.NONE));
    }

    @Override
    protected Cell latest(int step) {
        return content.spotlight()
                .apply(step)
                .or(() -> Optional.ofNullable(byStep.floorEntry(step)).map(Map.Entry::getValue))
                .orElse(Cell.NONE);
    }

    @Override
    protected List<Figure> drawCell(Cell cell, Rect slot, int step) {
        List<Placed> written = written(cell, step);
        List<Figure> figures = new ArrayList<>(List.of(Figure.of(
                "cell",
                number(cell),
                slot,
                background(slot, cell.equals(lit(step)), content.holdsOne() && written.size() > 1))));
        double gap = spacing == TableFrame.Spacing.ROOMY ? GAP : 1;
        for (Placed placed : written) {
            Entry entry = placed.entry();
            double left = content.holdsOne()
                    ? Math.max(slot.x(), slot.centreX() - placed.width() / 2)
                    : slot.x() + frame.padding() - 1 + placed.x();
            if (placed.x() > 0 && left + placed.width() > slot.right()) {
                continue;
            }
            double top = slot.y() + (spacing.leading + gap) / 2 + placed.line() * spacing.line;
            Rect chip = new Rect(left, top, Math.min(placed.width(), slot.right() - left), spacing.line - gap);
            List<Shape> shapes = new ArrayList<>(List.of(box(entry, chip, entry.step() == step)));
            shapes.addAll(entry.text().clipped(chip.width(), TEXT).centredAt(chip.centreX(), chip.centreY(), TEXT));
            Figure figure = Figure.of(
                            entry.style() == Style.DASHED && !content.holdsOne() ? "empty" : "entry",
                            entry.step(),
                            chip,
                            shapes)
                    .linked(Link.to(HoverTarget.of(entry.subject()), entry.step()));
            figures.add(figure.entering(Figure.Entrance.DROP).from(new Figure.Key("entry", entry.source())));
        }
        return figures;
    }

    private Shape box(Entry entry, Rect chip, boolean isNew) {
        if (entry.style() == Style.DASHED) {
            return new Shape.Box(chip, 4, Ink.PAPER, Stroke.dashed(Ink.KEYWORD));
        }
        if (entry.style() == Style.BARE || content.holdsOne()) {
            return new Shape.Box(chip, 4, Ink.NONE, Stroke.NONE);
        }
        boolean isOutlined = isNew || spacing == TableFrame.Spacing.ROOMY;
        return new Shape.Box(
                chip, 4, Ink.TERMINAL_FILL, isOutlined ? Stroke.solid(Ink.TERMINAL, isNew ? 2 : 1) : Stroke.NONE);
    }

    @Override
    protected String text(Cell cell, int step) {
        return written(cell, step).stream()
                .map(placed -> placed.entry().text().plain())
                .collect(Collectors.joining(content.holdsOne() ? " ; " : " "));
    }

    private List<Placed> written(Cell cell, int step) {
        return cells.getOrDefault(cell, List.of()).stream()
                .filter(placed -> placed.entry().step() <= step)
                .toList();
    }
}
