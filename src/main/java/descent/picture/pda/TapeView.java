package descent.picture.pda;

import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParserState;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.CellStrip;
import descent.picture.Slide;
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
import descent.picture.drawing.Typeface;
import descent.picture.drawing.Viewport;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tokens in a row, with a marker under the lookahead. */
public final class TapeView implements View {
    public static final double HEIGHT = Slide.STRIP_HEIGHT;
    private static final double MARGIN = 14;
    private static final double CELL_HEIGHT = 44;
    private static final double GAP = 4;
    private static final double SIZE = 16;

    private final Trace trace;
    private final StyledSpelling spelling;
    private final CellStrip cells;
    private final Map<Integer, Integer> insertedAt = new HashMap<>();

    public TapeView(Trace trace, StyledSpelling spelling) {
        this.trace = trace;
        this.spelling = spelling;
        trace.rows().stream()
                .filter(row -> row.action() == PdaRow.Action.INSERT)
                .forEach(row -> insertedAt.putIfAbsent(row.position(), row.step()));
        Map<Terminal, Double> captions = new HashMap<>();
        cells = new CellStrip(trace.tokens().size(), i -> {
            Token token = trace.tokens().get(i);
            double caption =
                    captions.computeIfAbsent(token.type(), type -> caption(type).width(SMALL));
            return Math.max(26, Math.max(Typeface.MONO_BOLD.width(spelling.text(token), SIZE), caption)) + 9 + GAP;
        });
    }

    @Override
    public Size natural(int step) {
        return new Size(Math.max(cells.total(), 100) + 2 * MARGIN, HEIGHT);
    }

    @Override
    public Point follow(int step, Size window) {
        // All that a peek looked at is in view if it fits; the token that decided always is.
        ParserState state = trace.at(step);
        double room = window.width() - 2 * MARGIN;
        double centred = cells.centring(marked(state), room);
        boolean fits = cells.start(marked(state)) + cells.length(marked(state)) - cells.start(state.position()) <= room;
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
                    4,
                    Math.min(area.width(), cells.length(i)) - GAP,
                    CELL_HEIGHT);
            figures.add(cell(i, slot, state));
            if (i == marked(state)) {
                figures.addAll(marker(slot, viewport.area(), state));
            }
            if (insertedAt.getOrDefault(i, StackNode.NEVER) <= step
                    && trace.step(insertedAt.getOrDefault(i, 0)) instanceof Step.Insert insertion) {
                Rect tag = Rect.around(
                        slot.x() - GAP / 2,
                        9,
                        spelling.brief(insertion.token().type()).width(SMALL) + 8,
                        16);
                List<Shape> shapes =
                        new ArrayList<>(List.of(new Shape.Box(tag, 4, Ink.PAPER, Stroke.solid(Ink.KEYWORD, 1.5))));
                shapes.addAll(spelling.brief(insertion.token().type())
                        .inked(Ink.KEYWORD)
                        .bold()
                        .centredAt(tag.centreX(), tag.centreY(), SMALL));
                figures.add(Figure.of("inserted", i, tag, shapes).entering(Figure.Entrance.DROP));
            }
        }
        if (first > 0) {
            figures.add(more("‹", area.x() - MARGIN / 2 + 2));
        }
        if (end < cells.size()) {
            figures.add(more("›", slot.right() + MARGIN / 2 + 2));
        }
        return new Picture(figures);
    }

    private Figure cell(int position, Rect slot, ParserState state) {
        Token token = trace.tokens().get(position);
        boolean isAccepted = isThrough(state);
        boolean isConsumed = position < state.position() || isAccepted;
        boolean isSkipped = position < state.position() && trace.step(trace.stepOfToken(position)) instanceof Step.Skip;
        Shape.Box box;
        if (isSkipped) {
            box = new Shape.Box(slot, 6, Ink.ERROR_FILL, Stroke.NONE);
        } else if (isConsumed) {
            box = new Shape.Box(slot, 6, Ink.TERMINAL_FILL, Stroke.NONE);
        } else if (position >= state.position() && position <= marked(state)) {
            box = new Shape.Box(
                    slot,
                    6,
                    isWrong(state) ? Ink.ERROR_FILL : Ink.NOW_FILL,
                    Stroke.solid(isWrong(state) ? Ink.ERROR : Ink.NOW, position == marked(state) ? 2 : 0.8));
        } else {
            box = new Shape.Box(slot, 6, Ink.PAPER, Stroke.solid(Ink.BORDER, 1.2));
        }
        List<Shape> shapes = new ArrayList<>(List.of(box));
        shapes.addAll(StyledText.of(spelling.text(token), Ink.TEXT, Typeface.MONO_BOLD)
                .clipped(slot.width(), SIZE)
                .centredAt(slot.centreX(), slot.y() + 15, SIZE));
        shapes.addAll(
                caption(token.type()).clipped(slot.width(), SMALL).centredAt(slot.centreX(), slot.y() + 34, SMALL));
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
                ? spelling.look(peek.distance()).plain()
                : "lookahead";
        boolean isAccepted = isThrough(state);
        String word =
                isWrong(state) ? "error" : !isAccepted ? look : trace.errors().isEmpty() ? "accepted" : "recovered";
        Ink ink = isWrong(state) ? Ink.ERROR : isAccepted ? Ink.TERMINAL : Ink.NOW;
        StyledText label = StyledText.of(word, ink, Typeface.MONO_BOLD);
        Rect bounds = Rect.around(cell.centreX(), cell.bottom() + 12, 16, 16);
        List<Shape> shapes =
                new ArrayList<>(StyledText.code("▲", ink).centredAt(bounds.centreX(), bounds.centreY() - 2, SIZE));
        boolean fitsRight = bounds.right() + label.width(SMALL) <= window.right() - 2;
        shapes.addAll(
                fitsRight
                        ? label.at(bounds.right(), bounds.centreY(), SMALL)
                        : label.endingAt(bounds.x(), bounds.centreY(), SMALL));
        return List.of(Figure.of("marker", 0, bounds, shapes));
    }

    /** The token that is being looked at, which a deeper peek puts beyond the lookahead. */
    private int marked(ParserState state) {
        return Math.min(
                cells.size() - 1,
                state.position() + (state.step().orElse(null) instanceof Step.Peek peek ? peek.distance() - 1 : 0));
    }

    private boolean isThrough(ParserState state) {
        return state.number() == trace.length()
                && (trace.outcome() == Outcome.ACCEPTED || trace.outcome() == Outcome.RECOVERED);
    }

    private boolean isWrong(ParserState state) {
        return state.isFailing()
                && !(state.step().orElse(null) instanceof Step.Recur
                        || state.step().orElse(null) instanceof Step.GiveUp);
    }

    private StyledText caption(Terminal type) {
        return type.isEnd() ? StyledText.code("end", Ink.MUTED) : spelling.symbol(type);
    }

    private static Figure more(String sign, double x) {
        Rect bounds = Rect.around(x, 4 + CELL_HEIGHT / 2, MARGIN, CELL_HEIGHT);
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
