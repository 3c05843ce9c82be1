package descent.picture.input;

import descent.lexer.Token;
import descent.parser.trace.ParserState;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.CellStrip;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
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
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tokens in a row, with a marker under the lookahead. */
public final class TapeView implements View {
    private static final double MARGIN = 11;
    private static final double GAP = 4;
    private static final double SIZE = 17;
    private static final double LINE = 28;
    private static final double CAPTION = 15;
    private static final double MARKER = 22;
    /** A window on this many tokens shows enough of a long input. */
    private static final int ENOUGH_CELLS = 12;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final CellStrip cells;
    private final double top;
    private final double cellHeight;
    private final Map<Integer, Integer> insertedAt = new HashMap<>();

    public TapeView(Trace trace, StyledSpelling spelling) {
        this.trace = trace;
        this.spelling = spelling;
        trace.rows().stream()
                .filter(row -> row.action() == PdaRow.Action.INSERT)
                .forEach(row -> insertedAt.putIfAbsent(row.position(), row.step()));
        // Tokens that recovery made up stand in a lane over the tape.
        top = insertedAt.isEmpty() ? 3 : 22;
        cellHeight =
                LINE + (trace.tokens().stream().allMatch(token -> caption(token).isEmpty()) ? 0 : CAPTION);
        cells = new CellStrip(trace.tokens().size(), i -> {
            Token token = trace.tokens().get(i);
            return Math.max(
                            18,
                            Math.max(
                                    Typeface.MONO_BOLD.width(spelling.text(token), SIZE),
                                    caption(token).width(TEXT)))
                    + 8
                    + GAP;
        });
    }

    @Override
    public Form form(Room room) {
        Size whole = natural(0);
        double shown =
                (room.width() - 2 * MARGIN) / cells.total() * cells.size() / Math.min(cells.size(), ENOUGH_CELLS);
        double loss = (whole.width() <= room.width() + 0.01 ? 0 : 1.1 - 0.8 * Math.min(1, shown))
                + Form.cut(room.width(), Math.min(whole.width(), Math.max(cells.longest(), 200) + 2 * MARGIN))
                + Form.cut(room.height(), whole.height());
        return new Form(this, new Size(Math.min(room.width(), whole.width()), whole.height()), loss, room.holds(whole));
    }

    @Override
    public Size natural(int step) {
        return new Size(Math.max(cells.total(), 200) + 2 * MARGIN, top + cellHeight + MARKER);
    }

    @Override
    public Point follow(int step, Size window) {
        // All that a peek looked at is in view if it fits; the token that decided always is.
        ParserState state = trace.at(step);
        double room = window.width() - 2 * MARGIN;
        double centred = cells.centring(Lookahead.marked(state), room);
        boolean fits = cells.start(Lookahead.marked(state))
                        + cells.length(Lookahead.marked(state))
                        - cells.start(state.position())
                <= room;
        return new Point(fits ? Math.min(centred, cells.start(state.position())) : centred, 0);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        ParserState state = trace.at(step);
        Rect area = viewport.area().inset(MARGIN, 0);
        int first = cells.first(viewport.area().x(), area.width());
        int end = cells.end(first, area.width());
        List<Figure> figures = new ArrayList<>();
        Rect slot = area;
        for (int i = first; i < end; i++) {
            slot = new Rect(
                    area.x() + cells.start(i) - cells.start(first) + GAP / 2,
                    top,
                    Math.min(area.width(), cells.length(i)) - GAP,
                    cellHeight);
            figures.add(cell(i, slot, state));
            if (i == Lookahead.marked(state)) {
                figures.addAll(marker(slot, viewport.area(), state));
            }
            if (insertedAt.getOrDefault(i, StackNode.NEVER) <= step
                    && trace.step(insertedAt.getOrDefault(i, 0)) instanceof Step.Insert insertion) {
                Rect tag = Rect.around(
                        Math.max(
                                slot.x() - GAP / 2,
                                area.x()
                                        + spelling.symbol(insertion.token().type())
                                                        .width(TEXT)
                                                / 2),
                        top / 2 + 1,
                        spelling.symbol(insertion.token().type()).width(TEXT) + 8,
                        18);
                List<Shape> shapes =
                        new ArrayList<>(List.of(new Shape.Box(tag, 4, Ink.PAPER, Stroke.solid(Ink.KEYWORD, 1.5))));
                shapes.addAll(spelling.symbol(insertion.token().type())
                        .inked(Ink.KEYWORD)
                        .bold()
                        .centredAt(tag.centreX(), tag.centreY(), TEXT));
                figures.add(Figure.of("inserted", i, tag, shapes).entering(Figure.Entrance.DROP));
            }
        }
        if (first > 0) {
            figures.add(more("‹", area.x() - MARGIN / 2 + 1));
        }
        if (end < cells.size()) {
            figures.add(more("›", slot.right() + MARGIN / 2 + 1));
        }
        return new Picture(figures);
    }

    private Figure cell(int position, Rect slot, ParserState state) {
        Token token = trace.tokens().get(position);
        boolean isAccepted = Lookahead.isThrough(state);
        boolean isConsumed = position < state.position() || isAccepted;
        boolean isSkipped = position < state.position() && trace.step(trace.stepOfToken(position)) instanceof Step.Skip;
        Shape.Box box;
        if (isSkipped) {
            box = new Shape.Box(slot, 6, Ink.ERROR_FILL, Stroke.NONE);
        } else if (isConsumed) {
            box = new Shape.Box(slot, 6, Ink.TERMINAL_FILL, Stroke.NONE);
        } else if (position >= state.position() && position <= Lookahead.marked(state)) {
            box = new Shape.Box(
                    slot,
                    6,
                    Lookahead.isWrong(state) ? Ink.ERROR_FILL : Ink.NOW_FILL,
                    Stroke.solid(
                            Lookahead.isWrong(state) ? Ink.ERROR : Ink.NOW,
                            position == Lookahead.marked(state) ? 2 : 0.8));
        } else {
            box = new Shape.Box(slot, 6, Ink.PAPER, Stroke.solid(Ink.BORDER, 1.2));
        }
        List<Shape> shapes = new ArrayList<>(List.of(box));
        StyledText caption = caption(token);
        shapes.addAll(StyledText.of(spelling.text(token), Ink.TEXT, Typeface.MONO_BOLD)
                .clipped(slot.width(), SIZE)
                .centredAt(slot.centreX(), caption.isEmpty() ? slot.centreY() : slot.y() + LINE / 2 - 1, SIZE));
        shapes.addAll(caption.clipped(slot.width(), TEXT).centredAt(slot.centreX(), slot.bottom() - 11, TEXT));
        if (isSkipped) {
            shapes.add(new Shape.Line(
                    slot.x() + 3, slot.bottom() - 4, slot.right() - 3, slot.y() + 4, Stroke.solid(Ink.ERROR, 2)));
        }
        return Figure.of("token", position, slot, shapes)
                .linked(Link.to(new HoverTarget(token.type(), -1, token.offset()), trace.stepOfToken(position)));
    }

    /** The arrow stays under its token; the word beside it goes to whichever side has room. */
    private List<Figure> marker(Rect cell, Rect window, ParserState state) {
        String look = state.step().orElse(null) instanceof Step.Peek peek
                        && (peek.distance() > 1 || !trace.parser().policy().isTableDriven())
                ? spelling.look(peek.distance()).plain()
                : "lookahead";
        boolean isAccepted = Lookahead.isThrough(state);
        String word = Lookahead.isWrong(state)
                ? "error"
                : !isAccepted ? look : trace.errors().isEmpty() ? "accepted" : "recovered";
        Ink ink = Lookahead.isWrong(state) ? Ink.ERROR : isAccepted ? Ink.TERMINAL : Ink.NOW;
        StyledText label = StyledText.of(word, ink, Typeface.MONO_BOLD);
        Rect bounds = Rect.around(cell.centreX(), cell.bottom() + 12, 16, 16);
        List<Shape> shapes =
                new ArrayList<>(StyledText.code("▲", ink).centredAt(bounds.centreX(), bounds.centreY() - 2, SIZE));
        boolean fitsRight = bounds.right() + label.width(TEXT) <= window.right() - 2;
        shapes.addAll(
                fitsRight
                        ? label.at(bounds.right(), bounds.centreY(), TEXT)
                        : label.endingAt(bounds.x(), bounds.centreY(), TEXT));
        return List.of(Figure.of("marker", 0, bounds, shapes));
    }

    /** The token's type, where that says more than its text. */
    private StyledText caption(Token token) {
        return token.type().isEnd() || token.type().spelling().equalsIgnoreCase(token.text())
                ? StyledText.EMPTY
                : spelling.symbol(token.type());
    }

    private Figure more(String sign, double x) {
        Rect bounds = Rect.around(x, top + cellHeight / 2, MARGIN, cellHeight);
        return Figure.of(
                sign, 0, bounds, StyledText.code(sign, Ink.MUTED).bold().centredAt(x, bounds.centreY(), SIZE));
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Type", "Text"),
                trace.tokens().size(),
                i -> List.of(
                        spelling.symbol(trace.tokens().get(i).type()).plain(),
                        Prose.visible(trace.tokens().get(i).text()))));
    }
}
