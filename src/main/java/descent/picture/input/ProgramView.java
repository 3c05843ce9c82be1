package descent.picture.input;

import descent.grammar.Conventions;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.BinarySearch;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The input as it was typed, with line numbers: what is consumed is green, and the lookahead has a box. */
public final class ProgramView extends RowsView {
    /** Only so much of a text is measured; a longer one never fits whole. */
    private static final int MOST_CHARACTERS = 8000;

    private static final int WIDEST = 110;

    private final String text;
    private final List<Span> lines;
    private final MarkedText pieces;
    private final double size;
    private final double cell;
    private final double gutter;
    /** Where the sign for the end of the input stands. */
    private final Span end;

    private volatile @Nullable WrappedLines latest;

    /** @param size of its text, which is at least {@link View#TEXT} */
    public ProgramView(String input, MarkedText pieces, Conventions conventions, double size) {
        super(size * 1.45, 0, input.length() > MOST_CHARACTERS ? Order.SCROLL : Order.LISTING);
        this.pieces = pieces;
        this.size = size;
        String typed = input.stripTrailing();
        text = typed + " " + conventions.end().sign();
        end = new Span(typed.length() + 1, text.length());
        lines = new LineIndex(text).spans();
        cell = StyledText.SPACE.width(size);
        gutter = lines.size() == 1 ? 0 : (Integer.toString(lines.size()).length() + 1.5) * cell;
    }

    @Override
    protected Demand demand(double width) {
        int count = BinarySearch.first(lines.size(), line -> lines.get(line).start() > MOST_CHARACTERS);
        WrappedLines start = new WrappedLines(
                text.substring(0, Math.min(text.length(), MOST_CHARACTERS)),
                lines.subList(0, count),
                this::startsPiece,
                columns(width));
        int rows = text.length() > MOST_CHARACTERS ? MOST_MEASURED : start.rows.size();
        double broken = (start.rows.size() - count) / (double) count;
        double loss = (lines.size() == 1 ? 0.04 * Math.min(broken, 5) : 0.5 * Math.sqrt(broken) + broken)
                + (start.cutsPiece ? 2 : 0)
                + Form.cut(width, gutter + 4 * cell);
        return new Demand(rows, 1, gutter + (broken > 0 ? start.columns : Math.ceil(start.widest)) * cell, loss);
    }

    @Override
    protected int count(int step, double width) {
        return wrapped(width).rows.size();
    }

    @Override
    protected double contentWidth(int step) {
        return gutter + Math.ceil(wrapped(Double.POSITIVE_INFINITY).widest) * cell;
    }

    /** It moves in strides, so that most steps leave the lines where they are. */
    @Override
    protected int firstToShow(int step, double width, int fitting) {
        int row = wrapped(width).rowOf(span(pieces.current(step)).start());
        int stride = Math.max(1, fitting / 3);
        return row - row % stride - (fitting - stride) / 2;
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        List<WrappedLines.Row> rows = wrapped(textWidth(slots.get(0))).rows;
        List<Figure> inFront = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            WrappedLines.Row row = rows.get(first + i);
            Rect slot = slots.get(i);
            double left = slot.x() + PADDING + gutter + row.indent() * cell;
            List<Shape> between = new ArrayList<>(
                    StyledText.code(row.line() == 0 || gutter == 0 ? "" : Integer.toString(row.line()), Ink.MUTED)
                            .endingAt(left - 1.5 * cell, slot.centreY(), size));
            int at = row.start();
            int start = inFront.size();
            for (int piece = BinarySearch.first(pieces.size(), p -> span(p).end() > row.start());
                    at < row.end();
                    piece++) {
                int from = piece < pieces.size()
                        ? Math.max(at, Math.min(row.end(), span(piece).start()))
                        : row.end();
                StyledText gap = StyledText.code(WrappedLines.shown(text.substring(at, from)), Ink.MUTED);
                between.addAll(gap.at(left, slot.centreY(), size));
                left += gap.width(size);
                at = from == row.end()
                        ? from
                        : Math.max(from, Math.min(row.end(), span(piece).end()));
                if (at > from) {
                    String shown = WrappedLines.shown(text.substring(from, at));
                    Rect bounds = new Rect(left, slot.y() + 1, Typeface.MONO.width(shown, size), slot.height() - 2);
                    addPiece(piece, shown, bounds, step, figures, inFront);
                    left = bounds.right();
                }
            }
            inFront.add(start, Figure.of("line", (long) first + i, new Rect(slot.x(), slot.y(), 0, 0), between));
        }
        figures.addAll(inFront);
    }

    private void addPiece(int piece, String shown, Rect bounds, int step, List<Figure> behind, List<Figure> inFront) {
        MarkedText.Mark mark = pieces.mark(piece, step);
        Ink ink = switch (mark) {
            case AHEAD -> Ink.TEXT;
            case BEHIND -> Ink.TERMINAL;
            case IGNORED -> Ink.MUTED;
            case SEEN, CURRENT -> Ink.NOW;
            case WRONG, FAULTY, DROPPED -> Ink.ERROR;
        };
        boolean isCurrent = mark == MarkedText.Mark.CURRENT || mark == MarkedText.Mark.WRONG;
        if (piece == pieces.size() - 1 && (mark == MarkedText.Mark.AHEAD || mark == MarkedText.Mark.BEHIND)) {
            return;
        }
        List<Shape> shapes = new ArrayList<>(StyledText.of(shown, ink, isCurrent ? Typeface.MONO_BOLD : Typeface.MONO)
                .at(bounds.x(), bounds.centreY(), size));
        if (isCurrent) {
            Shape box = new Shape.Box(
                    bounds.inset(-0.75, 0), 4, ink == Ink.NOW ? Ink.NOW_FILL : Ink.ERROR_FILL, Stroke.solid(ink, 1.5));
            behind.add(Figure.of("now", behind.size(), bounds, List.of(box)));
        } else if (ink == Ink.NOW || ink == Ink.ERROR) {
            double y = mark == MarkedText.Mark.DROPPED ? bounds.centreY() : bounds.bottom() - 1;
            shapes.add(new Shape.Line(bounds.x(), y, bounds.right(), y, Stroke.solid(ink, 1.6)));
        }
        // A piece that runs over several rows is a figure in each.
        inFront.add(Figure.of(
                        text.startsWith(shown, span(piece).start()) ? "token" : "rest of " + bounds.y(),
                        piece,
                        bounds,
                        shapes)
                .linked(pieces.link(piece)));
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Line", "Text"),
                lines.size(),
                i -> List.of(
                        Integer.toString(i + 1),
                        WrappedLines.shown(text.substring(
                                lines.get(i).start(),
                                Math.min(end.start() - 1, lines.get(i).end()))))));
    }

    /** White space at the end of the input is cut down to one space before the end's sign. */
    private Span span(int piece) {
        Span own = pieces.span(piece);
        return piece == pieces.size() - 1
                ? end
                : new Span(Math.min(own.start(), end.start() - 1), Math.min(own.end(), end.start()));
    }

    private boolean startsPiece(int offset) {
        int piece = BinarySearch.first(pieces.size(), i -> span(i).start() >= offset);
        return piece < pieces.size() && span(piece).start() == offset;
    }

    private int columns(double width) {
        return (int) Math.max(1, Math.min(WIDEST, (width - gutter) / cell + 0.01));
    }

    private WrappedLines wrapped(double width) {
        WrappedLines known = latest;
        if (known == null || known.columns != columns(width)) {
            known = new WrappedLines(text, lines, this::startsPiece, columns(width));
            latest = known;
        }
        return known;
    }
}
