package descent.picture.code;

import descent.grammar.Symbol;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.RowsView;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The parser's code, with the current line lit as in a debugger. Long lines wrap. */
public final class CodeView extends RowsView {
    private static final int LONGEST_KEPT_WHOLE = 15;
    private static final double GUTTER = 12;
    private static final double INDENT = Typeface.MONO.width("  ", TEXT);

    /** One row on the screen, which is all or a part of a line. */
    private record Row(int line, double indent, StyledText text) {}

    /** The rows for one width; {@code starts} has the first row of each line, and then the number of rows. */
    private record Wrapping(double width, List<Row> rows, List<Integer> starts) {}

    private final Listing listing;
    private final double widest;
    private final int longestFunction;
    private volatile Wrapping latest;

    public CodeView(Listing listing) {
        super(20, 0, Order.LISTING);
        this.listing = listing;
        widest = listing.lines().stream()
                .mapToDouble(line -> line.indent() * INDENT + line.text().width(TEXT))
                .max()
                .orElse(0);
        latest = wrap(widest);
        int longest = 0;
        for (int line = 0, length = 0; line < listing.lines().size(); line++) {
            length = startsFunction(line) ? 1 : length + 1;
            longest = Math.max(longest, length);
        }
        longestFunction = Math.min(LONGEST_KEPT_WHOLE, longest);
    }

    /** A function that is cut off reads as if it ended there. */
    @Override
    public Form form(Room room) {
        return super.form(room).losing(0.09 * Math.max(0, longestFunction - fitting(room.height())));
    }

    @Override
    protected Demand demand(double width) {
        Wrapping wrapping = wrap(room(width));
        int lines = listing.lines().size();
        int tallest = IntStream.range(0, lines)
                .map(line -> wrapping.starts().get(line + 1) - wrapping.starts().get(line))
                .max()
                .orElse(1);
        double cut = listing.lines().stream()
                .filter(line -> line.indent() * INDENT + line.text().width(TEXT) > wrapping.width() + 0.01)
                .mapToDouble(line -> Form.cut(
                        wrapping.width() * 2 / 3 - 2 * INDENT, line.text().longestWord(TEXT)))
                .max()
                .orElse(0);
        double extra = (wrapping.rows().size() - lines) / (double) lines;
        return new Demand(
                wrapping.rows().size(),
                Math.max(tallest, Math.min(lines, 6)),
                GUTTER + wrapping.width(),
                1.5 * extra + cut);
    }

    @Override
    protected boolean startsBlock(int step, double width, int row) {
        Wrapping wrapping = wrapping(width);
        int line = wrapping.rows().get(row).line();
        return wrapping.starts().get(line) == row && startsFunction(line);
    }

    @Override
    protected boolean isBlank(double width, int row) {
        return wrapping(width).rows().get(row).text().isEmpty();
    }

    private boolean startsFunction(int line) {
        return listing.lines().get(line).function() == line
                && !listing.lines().get(line).text().isEmpty();
    }

    @Override
    protected int count(int step, double width) {
        return wrapping(width).rows().size();
    }

    @Override
    protected double contentWidth(int step) {
        return GUTTER + widest;
    }

    /** From the top of the function if that shows the current line with what follows it; else around that line. */
    @Override
    protected int firstToShow(int step, double width, int fitting) {
        List<Integer> starts = wrapping(width).starts();
        Listing.Place place = listing.places().apply(step);
        int line = place.line();
        int header = starts.get(listing.lines().get(line).function());
        int end = starts.get(place.following().stream().reduce(line, Math::max) + 1);
        return end < header + fitting
                ? header
                : Math.min(starts.get(line), Math.max(starts.get(line) - fitting / 2, end + 1 - fitting));
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        Wrapping wrapping = wrapping(textWidth(slots.get(0)));
        Listing.Place place = listing.places().apply(step);
        Function<Integer, Optional<Rect>> extentOf = line -> {
            int from = Math.max(wrapping.starts().get(line) - first, 0);
            int to = Math.min(wrapping.starts().get(line + 1) - first, slots.size());
            return from >= to
                    ? Optional.empty()
                    : Optional.of(new Rect(
                            slots.get(from).x(),
                            slots.get(from).y(),
                            slots.get(from).width(),
                            slots.get(to - 1).bottom() - slots.get(from).y()));
        };
        for (int i = 0; i < place.following().size(); i++) {
            int index = i;
            extentOf.apply(place.following().get(i))
                    .ifPresent(bar -> figures.add(Figure.of(
                            "chosen", index, bar, List.of(new Shape.Box(bar, 5, Ink.NOW_FILL, Stroke.NONE)))));
        }
        extentOf.apply(place.line()).ifPresent(bar -> {
            List<Shape> shapes =
                    new ArrayList<>(highlight(bar, place.isFailing()).shapes());
            shapes.addAll(StyledText.code("▶", place.isFailing() ? Ink.ERROR : Ink.NOW)
                    .at(bar.x() + 5, bar.y() + slots.get(0).height() / 2 - 1, TEXT));
            figures.add(Figure.of("now", 0, bar, shapes));
        });
        for (int i = 0; i < slots.size(); i++) {
            Row row = wrapping.rows().get(first + i);
            Rect slot = slots.get(i);
            Figure figure = Figure.of(
                    "row",
                    (long) first + i,
                    slot,
                    row.text().at(slot.x() + PADDING + GUTTER + row.indent(), slot.centreY(), TEXT));
            Symbol subject = listing.lines().get(row.line()).subject();
            figures.add(subject == null ? figure : figure.linked(Link.about(subject)));
        }
    }

    private Wrapping wrapping(double width) {
        double room = room(width);
        Wrapping wrapping = latest;
        if (wrapping.width() != room) {
            wrapping = wrap(room);
            latest = wrapping;
        }
        return wrapping;
    }

    private double room(double width) {
        return width - GUTTER + 0.01 >= widest ? widest : Math.floor(width - GUTTER + 0.01);
    }

    private Wrapping wrap(double room) {
        List<Row> rows = new ArrayList<>();
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int i = 0; i < listing.lines().size(); i++) {
            Listing.Line line = listing.lines().get(i);
            double indent = line.indent() * INDENT;
            if (indent + line.text().width(TEXT) <= room + 0.01) {
                rows.add(new Row(i, indent, line.text()));
            } else {
                indent = Math.min(indent, room / 3);
                for (StyledText part : line.text().wrapped(room - indent - 2 * INDENT, TEXT)) {
                    rows.add(new Row(i, rows.size() == starts.get(i) ? indent : indent + 2 * INDENT, part));
                }
            }
            starts.add(rows.size());
        }
        return new Wrapping(room, rows, starts);
    }
}
