package descent.picture.lexer;

import descent.grammar.LexerCall;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The calls that the user can make on the token array, each with its key. */
final class CallButtons extends RowsView {
    private static final int MOST_OFFERED = 5;

    CallButtons() {
        super(28, 0, Order.LIST);
    }

    @Override
    public Optional<String> title() {
        return Optional.of("Make a call");
    }

    @Override
    protected Demand demand(double width) {
        return new Demand(count(0, width), 1, Math.min(width, contentWidth(0)), Form.cut(width, contentWidth(0)));
    }

    @Override
    protected int count(int step, double width) {
        return MOST_OFFERED + 1;
    }

    @Override
    protected double contentWidth(int step) {
        return label(0).width(TEXT) + PADDING;
    }

    @Override
    protected int firstToShow(int step, double width, int fitting) {
        return 0;
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        for (int i = 0; i < slots.size(); i++) {
            Rect slot = slots.get(i);
            Rect button = new Rect(slot.x() + PADDING / 2, slot.y() + 2, contentWidth(0) + PADDING, slot.height() - 4);
            List<Shape> shapes = new ArrayList<>(
                    List.of(new Shape.Box(button, 6, Ink.NONTERMINAL_FILL, Stroke.solid(Ink.NONTERMINAL, 1))));
            shapes.addAll(label(first + i).at(button.x() + PADDING, button.centreY(), TEXT));
            figures.add(Figure.of("call", (long) first + i, button, shapes)
                    .linked(Link.picking(TokenArrayWalkthrough.option(new LexerCall(first + i)))));
        }
    }

    private static StyledText label(int distance) {
        return StyledText.code(distance + "  ", Ink.MUTED)
                .then(StyledText.code(new LexerCall(distance).toString()).bold());
    }
}
