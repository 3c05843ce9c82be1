package descent.picture.lexer;

import descent.lexer.Token;
import descent.picture.CellStrip;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.View;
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
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The array of tokens with its index under it, and the step's call over the token that it returns. A dashed cell is all that lies past the end. */
final class TokenArrayView implements View {
    private static final double MARGIN = 11;
    private static final double SIZE = 17;
    private static final double CALL = 24;
    private static final double CELL = 46;
    private static final double NUMBER = 20;
    private static final double INDEX = 22;
    private static final double NARROWEST = 240;
    private static final int ENOUGH_CELLS = 8;

    private final TokenArray array;
    private final CellStrip cells;
    private final StyledSpelling spelling;

    TokenArrayView(TokenArray array, CellStrip cells, StyledSpelling spelling) {
        this.array = array;
        this.cells = cells;
        this.spelling = spelling;
    }

    /** They depend on the tokens alone, so another call need not measure them again. */
    static CellStrip cells(List<Token> withEnd, StyledSpelling spelling) {
        return new CellStrip(
                withEnd.size(),
                i -> 16
                        + DoubleStream.of(
                                        Typeface.MONO_BOLD.width(spelling.text(withEnd.get(i)), SIZE),
                                        spelling.symbol(withEnd.get(i).type()).width(TEXT),
                                        Typeface.MONO.width(Integer.toString(i), TEXT))
                                .reduce(26, Math::max));
    }

    @Override
    public Form form(Room room) {
        Size whole = natural(0);
        double shown =
                (room.width() - 2 * MARGIN) / cells.total() * cells.size() / Math.min(cells.size(), ENOUGH_CELLS);
        double loss = (room.holds(whole) ? 0 : 1.3 - 0.8 * Math.min(1, shown))
                + Form.cut(room.width(), Math.max(cells.longest(), NARROWEST) + 2 * MARGIN)
                + Form.cut(room.height(), whole.height());
        return new Form(this, new Size(Math.min(room.width(), whole.width()), whole.height()), loss, room.holds(whole));
    }

    @Override
    public Size natural(int step) {
        return new Size(Math.max(cells.total(), NARROWEST) + 2 * MARGIN, CALL + CELL + NUMBER + INDEX + 2);
    }

    @Override
    public Point follow(int step, Size window) {
        double room = window.width() - 2 * MARGIN;
        int index = array.index(step);
        int returned = step == 0 ? 0 : returned(step);
        boolean bothFit = cells.start(returned) + cells.length(returned) - cells.start(index) <= room;
        return new Point(
                bothFit ? Math.min(cells.centring(returned, room), cells.start(index)) : cells.centring(returned, room),
                0);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area().inset(MARGIN, 0);
        int first = cells.first(viewport.area().x(), area.width());
        List<Figure> figures = new ArrayList<>();
        for (int i = first; i < cells.end(first, area.width()); i++) {
            Rect slot = new Rect(
                            area.x() + cells.start(i) - cells.start(first),
                            CALL,
                            Math.min(area.width(), cells.length(i)),
                            CELL)
                    .inset(1.5, 0);
            boolean isReturned = step > 0 && i == returned(step);
            figures.add(cell(i, slot, isReturned, i < array.index(step)));
            if (isReturned) {
                figures.add(marker(
                        "call",
                        "▼",
                        array.answers().get(step - 1).call().toString(),
                        Ink.NOW,
                        new Point(slot.centreX(), CALL / 2),
                        area));
            }
            if (i == array.index(step)) {
                figures.add(marker(
                        "index",
                        "▲",
                        "index = " + i,
                        Ink.NONTERMINAL,
                        new Point(slot.centreX(), slot.bottom() + NUMBER + INDEX / 2),
                        area));
            }
        }
        return new Picture(figures);
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Index", "Type", "Text"),
                array.tokens().size(),
                i -> List.of(
                        Integer.toString(i),
                        spelling.symbol(array.at(i).type()).plain(),
                        Prose.visible(array.at(i).text()))));
    }

    private int returned(int step) {
        return Math.min(array.tokens().size(), array.answers().get(step - 1).place());
    }

    private Figure cell(int place, Rect slot, boolean isReturned, boolean isTaken) {
        Token token = array.at(place);
        boolean isPast = place == array.tokens().size();
        Stroke outline =
                isReturned ? Stroke.solid(Ink.NOW, 2) : isPast ? Stroke.dashed(Ink.EDGE) : Stroke.solid(Ink.EDGE, 1);
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape.Box(slot, 4, isReturned ? Ink.NOW_FILL : isTaken ? Ink.TERMINAL_FILL : Ink.PAPER, outline)));
        StyledText text = StyledText.of(spelling.text(token), isPast ? Ink.MUTED : Ink.TEXT, Typeface.MONO_BOLD);
        shapes.addAll(text.clipped(slot.width(), SIZE)
                .centredAt(slot.centreX(), isPast ? slot.centreY() : slot.y() + 14, SIZE));
        if (!isPast) {
            shapes.addAll(spelling.symbol(token.type())
                    .clipped(slot.width(), TEXT)
                    .centredAt(slot.centreX(), slot.bottom() - 11, TEXT));
            shapes.addAll(StyledText.code(Integer.toString(place), Ink.MUTED)
                    .centredAt(slot.centreX(), slot.bottom() + NUMBER / 2 + 1, TEXT));
        }
        return Figure.of("token", place, slot, shapes);
    }

    /** The arrow stays at its cell; the words go to whichever side has room. */
    private static Figure marker(String kind, String arrow, String words, Ink ink, Point at, Rect area) {
        Rect bounds = Rect.around(at.x(), at.y(), 18, 16);
        StyledText label = StyledText.code(words, ink).bold();
        List<Shape> shapes = new ArrayList<>(StyledText.code(arrow, ink).centredAt(at.x(), at.y() - 1, SIZE));
        shapes.addAll(
                bounds.right() + label.width(TEXT) <= area.right()
                        ? label.at(bounds.right(), at.y(), TEXT)
                        : label.endingAt(bounds.x(), at.y(), TEXT));
        return Figure.of(kind, 0, bounds, shapes);
    }
}
