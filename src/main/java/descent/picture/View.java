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
    /** The size of text. None is smaller, so a picture's scale says how legible it is. */
    double TEXT = 14;

    /** Of all the ways in which it can show the whole walkthrough, the one that suits that room best. */
    Form form(Room room);

    /** The size that shows everything at that step, with nothing shortened. */
    Size natural(int step);

    /** The part of the natural size that has something in it at that step. */
    default Rect used(int step) {
        return Rect.of(Point.ORIGIN, natural(step));
    }

    /** What to call this form, if the view's own title would mislead. */
    default Optional<String> title() {
        return Optional.empty();
    }

    /** The form for a picture of its own, which is as large as it needs to be. */
    default View onItsOwn() {
        return this;
    }

    /** Corners from which a window of that size shows all of a table or a list between them. Other views do not split. */
    default List<Point> sheets(int step, Size window) {
        return List.of();
    }

    /** The form that is cut into sheets. */
    default View inSheets() {
        return this;
    }

    /** The view as a table, if it is one. */
    default Optional<TextTable> grid(int step) {
        return Optional.empty();
    }

    /** The view as a tree, if it {@link #zooms}. */
    default List<PreorderNode> preorderNodes(int step) {
        return List.of();
    }

    /** How far there is to scroll in a window of that size. */
    default Size extent(int step, Size window) {
        return natural(step);
    }

    /** The corner from which a window of that size shows what is current. */
    Point follow(int step, Size window);

    /** Only what lies in the viewport, in the view's own coordinates. */
    Picture draw(int step, Viewport viewport);

    /** Whether the content is one drawing that the user may zoom, and not lines of text. */
    default boolean zooms() {
        return false;
    }
}
