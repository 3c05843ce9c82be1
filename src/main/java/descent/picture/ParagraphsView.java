package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Paragraphs that wrap to the width of their pane. */
public final class ParagraphsView extends RowsView {
    /** Lines are not made longer than this when there is no pane to fit. */
    private static final double WIDEST = 760;

    private static final double HANG = 16;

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
    private final double size;
    private final IntFunction<List<Note>> notes;
    private volatile Setting latest = new Setting(-1, 0, List.of());

    /** The heading is for formats that make a table of it. */
    public ParagraphsView(String heading, double size, IntFunction<List<Note>> notes) {
        super(size + 8, 0);
        this.heading = heading;
        this.size = size;
        this.notes = notes;
    }

    @Override
    protected int count(int step, double width) {
        return rows(step, width).size();
    }

    @Override
    protected double contentWidth(int step) {
        return Math.min(
                WIDEST,
                notes.apply(step).stream()
                        .mapToDouble(note -> note.text().width(size) + 1)
                        .max()
                        .orElse(0));
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Row> rows = rows(step, width);
        int[] lit = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).note().isLit())
                .toArray();
        return lit.length == 0 ? 0 : Math.min(lit[0], (lit[0] + lit[lit.length - 1] + 2 - fitting) / 2);
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<Row> rows = rows(step, slots.get(0).width() + 2 * MARGIN).subList(first, first + slots.size());
        for (int from = 0, to = 1; from < rows.size(); from = to++) {
            while (to < rows.size() && !rows.get(to).isFirst()) {
                to++;
            }
            Note note = rows.get(from).note();
            Rect bounds = slots.get(from).union(slots.get(to - 1));
            List<Shape> shapes = new ArrayList<>(
                    note.isLit() ? highlight(bounds.inset(0, 0.5), false).shapes() : List.of());
            for (int i = from; i < to; i++) {
                shapes.addAll(rows.get(i)
                        .text()
                        .at(
                                bounds.x() + PADDING + (rows.get(i).isFirst() ? 0 : HANG),
                                slots.get(i).centreY(),
                                size));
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

    private List<Row> rows(int step, double width) {
        Setting setting = latest;
        if (setting.step() != step || Math.abs(setting.width() - width) > 0.001) {
            double room = width - 2 * (MARGIN + PADDING);
            List<Note> all = notes.apply(step);
            List<Row> rows = new ArrayList<>();
            for (int i = 0; i < all.size(); i++) {
                StyledText text = all.get(i).text();
                List<StyledText> lines = text.width(size) <= room ? List.of(text) : text.wrapped(room - HANG, size);
                for (int line = 0; line < lines.size(); line++) {
                    rows.add(new Row(all.get(i), i, line == 0, lines.get(line)));
                }
            }
            setting = new Setting(step, width, rows);
            latest = setting;
        }
        return setting.rows();
    }
}
