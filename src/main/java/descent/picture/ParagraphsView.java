package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Paragraphs that wrap to the width of their pane. */
public final class ParagraphsView extends RowsView {
    /** Lines are not made longer than this, since they would be hard to read. */
    private static final double WIDEST = 760;

    /** Narrower than this, a wrapped paragraph is in scraps. */
    private static final double NARROW = 300;

    private static final double HANG = 16;
    private static final int MOST_SAMPLED = 60;
    private static final int MOST_WRAPPED = 5;

    /** A paragraph; the lit ones are what the step is about. */
    public record Note(StyledText text, boolean isLit, Optional<Link> link) {
        public static Note of(StyledText text) {
            return new Note(text, false, Optional.empty());
        }

        public static Note aside(String text) {
            return of(StyledText.prose(text).inked(Ink.MUTED));
        }

        public Note lit(boolean lit) {
            return new Note(text, lit, link);
        }

        public Note linked(Link to) {
            return new Note(text, isLit, Optional.of(to));
        }
    }

    private record Row(Note note, int noteIndex, boolean isFirst, StyledText text) {}

    private record Setting(int step, double width, List<Row> rows) {}

    private final String heading;
    private final IntFunction<List<Note>> notes;
    /** The paragraphs of the steps that have the most text. */
    private final List<List<Note>> fullest;

    private volatile Setting latest = new Setting(-1, 0, List.of());

    /**
     * For paragraphs that change with the steps.
     *
     * @param heading for formats that make a table of it
     * @param length the last step
     */
    public ParagraphsView(String heading, int length, IntFunction<List<Note>> notes) {
        this(heading, notes, spread(length, MOST_SAMPLED).mapToObj(notes));
    }

    private ParagraphsView(String heading, IntFunction<List<Note>> notes, Stream<List<Note>> samples) {
        super(21, 0, Order.LIST);
        this.heading = heading;
        this.notes = notes;
        List<List<Note>> sorted = samples.distinct()
                .sorted(Comparator.comparingDouble(
                        all -> -widths(all).map(width -> width + WIDEST / 4).sum()))
                .toList();
        fullest = Stream.concat(
                        sorted.stream().limit(MOST_WRAPPED),
                        sorted.stream()
                                .max(Comparator.comparingDouble(
                                        all -> widths(all).max().orElse(0)))
                                .stream())
                .distinct()
                .toList();
    }

    /** For paragraphs that are never longer than those. */
    public static ParagraphsView upTo(List<Note> longest, String heading, IntFunction<List<Note>> notes) {
        return new ParagraphsView(heading, notes, Stream.of(longest));
    }

    /** For paragraphs that never change. */
    public static ParagraphsView of(String heading, List<Note> notes) {
        return upTo(notes, heading, step -> notes);
    }

    @Override
    protected int count(int step, double width) {
        return rows(step, width).size();
    }

    @Override
    protected double contentWidth(int step) {
        return Math.min(WIDEST, widths(notes.apply(step)).max().orElse(0));
    }

    @Override
    protected Demand demand(double width) {
        int rows = 1;
        int least = 1;
        double widest = 0;
        double loss = 0;
        for (List<Note> all : fullest) {
            int count = 0;
            for (Note note : all) {
                int lines = lines(note.text(), Math.min(width, WIDEST)).size();
                count += lines;
                least = Math.max(least, lines);
                widest = Math.max(
                        widest, Math.min(Math.min(width, WIDEST), note.text().width(TEXT)));
                loss = Math.max(
                        loss,
                        lines == 1
                                ? 0
                                : 0.03 * lines
                                        + (width < NARROW ? 0.15 : 0)
                                        + Form.cut(width - HANG, note.text().longestWord(TEXT)));
            }
            rows = Math.max(rows, count);
        }
        return new Demand(rows, least, widest, loss);
    }

    @Override
    protected boolean startsBlock(int step, double width, int row) {
        return rows(step, width).get(row).isFirst();
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Row> rows = rows(step, width);
        int[] lit = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).note().isLit())
                .toArray();
        int first =
                lit.length == 0 ? 0 : Math.max(0, Math.min(lit[0], (lit[0] + lit[lit.length - 1] + 2 - fitting) / 2));
        while (lit.length > 0 && !rows.get(first).isFirst()) {
            first++;
        }
        return first;
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<Row> rows = rows(step, textWidth(slots.get(0))).subList(first, first + slots.size());
        for (int from = 0, to = 1; from < rows.size(); from = to++) {
            while (to < rows.size() && !rows.get(to).isFirst()) {
                to++;
            }
            Note note = rows.get(from).note();
            Rect bounds = slots.get(from).union(slots.get(to - 1));
            List<Shape> shapes = new ArrayList<>(
                    note.isLit() ? highlight(bounds.inset(0, 0.5), false).shapes() : List.of());
            for (int i = from; i < to; i++) {
                double left = bounds.x() + PADDING + (rows.get(i).isFirst() ? 0 : HANG);
                shapes.addAll(rows.get(i).text().at(left, slots.get(i).centreY(), TEXT));
            }
            Figure figure = Figure.of("note", rows.get(from).noteIndex(), bounds, shapes);
            figures.add(note.link().map(figure::linked).orElse(figure));
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        List<Note> all = notes.apply(step);
        return Optional.of(new TextTable(
                List.of(heading), all.size(), i -> List.of(all.get(i).text().plain())));
    }

    /** As one column, which ends at a whole paragraph. */
    @Override
    public View inSheets() {
        return new ColumnsView(this, 1);
    }

    private List<Row> rows(int step, double width) {
        Setting setting = latest;
        if (setting.step() != step || Math.abs(setting.width() - width) > 0.001) {
            List<Note> all = notes.apply(step);
            List<Row> rows = new ArrayList<>();
            for (int i = 0; i < all.size(); i++) {
                List<StyledText> lines = lines(all.get(i).text(), width);
                for (int line = 0; line < lines.size(); line++) {
                    rows.add(new Row(all.get(i), i, line == 0, lines.get(line)));
                }
            }
            setting = new Setting(step, width, rows);
            latest = setting;
        }
        return setting.rows();
    }

    private static List<StyledText> lines(StyledText text, double width) {
        return text.hanging(width, HANG, TEXT);
    }

    private static DoubleStream widths(List<Note> all) {
        return all.stream().mapToDouble(note -> note.text().width(TEXT));
    }
}
