package descent.picture.tree;

import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import java.util.ArrayList;
import java.util.List;

/** How a node of a tree looks. Calls are round and tokens square, so colour is never the only sign. */
public enum NodeStyle {
    AWAITED(Ink.PAPER, Stroke.dashed(Ink.EDGE), Ink.MUTED),
    OPEN(Ink.NONTERMINAL_FILL, Stroke.solid(Ink.NONTERMINAL, 1.8), Ink.NONTERMINAL),
    RUNNING(Ink.NOW_FILL, Stroke.solid(Ink.NOW, 2.6), Ink.NOW),
    RETURNED(Ink.PAPER, Stroke.solid(Ink.NONTERMINAL, 1.2), Ink.NONTERMINAL),
    JUST_MATCHED(Ink.TERMINAL_FILL, Stroke.solid(Ink.TERMINAL, 2.6), Ink.TERMINAL),
    MATCHED(Ink.TERMINAL_FILL, Stroke.solid(Ink.TERMINAL, 1.2), Ink.TERMINAL),
    FAILING(Ink.ERROR_FILL, Stroke.solid(Ink.ERROR, 2.6), Ink.ERROR),
    EMPTY(Ink.NONE, Stroke.NONE, Ink.MUTED);

    public static final double HEIGHT = 23;
    /** The room under a token for its type. */
    static final double CAPTION = 18;
    /** Levels lie between these distances apart. */
    static final double NEAREST_LEVEL = 35;

    static final double FARTHEST_LEVEL = 62;

    private final Ink fill;

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and two numbers.
    private final Stroke outline;

    final Ink text;

    NodeStyle(Ink fill, Stroke outline, Ink text) {
        this.fill = fill;
        this.outline = outline;
        this.text = text;
    }

    public static double width(String label) {
        return Math.max(HEIGHT, Typeface.MONO.width(label, View.TEXT) + 12);
    }

    /** The edge that leads to such a node. */
    Stroke edge() {
        return switch (this) {
            case AWAITED -> Stroke.dashed(Ink.EDGE);
            case OPEN, RUNNING -> Stroke.solid(Ink.NONTERMINAL, 2.8);
            case FAILING -> Stroke.solid(Ink.ERROR, 2.8);
            case RETURNED, JUST_MATCHED, MATCHED, EMPTY -> Stroke.solid(Ink.EDGE, 1.2);
        };
    }

    /** Behind a row of an outline. */
    Shape bar(Rect rect) {
        return new Shape.Box(rect, 5, fill, this == OPEN ? Stroke.NONE : Stroke.solid(outline.ink(), 1.5));
    }

    public List<Shape> shapes(String label, boolean isSquare, Point centre) {
        Rect box = Rect.around(centre.x(), centre.y(), width(label), HEIGHT);
        List<Shape> shapes = new ArrayList<>(List.of(new Shape.Box(box, isSquare ? 4 : HEIGHT / 2, fill, outline)));
        shapes.addAll(StyledText.of(label, text, Typeface.MONO_BOLD)
                .centredAt(centre.x(), centre.y() - (this == EMPTY ? 4 : 0), View.TEXT));
        return shapes;
    }
}
