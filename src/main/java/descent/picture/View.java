package descent.picture;

import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.List;
import java.util.Optional;

/** Turns a step number into a picture. The window and every export draw what this gives them, and nothing else. */
public interface View {
    /** The size of most text, and of the smallest. */
    double TEXT = 14;

    double SMALL = 12;

    /** The size that shows everything at that step, with nothing shortened. */
    Size natural(int step);

    /** The part of the natural size that has something in it at that step. */
    default Rect used(int step) {
        return Rect.of(Point.ORIGIN, natural(step));
    }

    /** The view as a table, if it is one. */
    default Optional<TextTable> grid(int step) {
        return Optional.empty();
    }

    /** The view as a tree, if it {@link #zooms}. */
    default List<PreorderNode> preorderNodes(int step) {
        return List.of();
    }

    /** How far there is to scroll in a window of that width. */
    default Size extent(int step, double width) {
        return natural(step);
    }

    /** The corner from which a window of that size shows what is current. */
    Point follow(int step, Size window);

    /** Only what lies in the viewport, in the view's own coordinates. */
    Picture draw(int step, Viewport viewport);

    /** Whether the content is one drawing that may be scaled to fit, and not lines of text. */
    default boolean zooms() {
        return false;
    }

    /** The scale at which a window shows all of a drawing, within limits; 1 for lines of text. */
    default double fit(Size window, double least, double most) {
        if (!zooms()) {
            return 1;
        }
        Size whole = natural(0);
        return Math.max(
                least, Math.min(most, Math.min(window.width() / whole.width(), window.height() / whole.height())));
    }
}
