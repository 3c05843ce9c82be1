package descent.picture;

import descent.picture.drawing.Size;
import java.util.Set;

/**
 * The room that a view is offered, in its own units.
 *
 * @param least how far a drawing may shrink there and still be read
 * @param beside the views that share the page
 * @param folds the subtrees that the user has folded or unfolded
 */
public record Room(double width, double height, double least, Set<ViewKind> beside, Folds folds) {
    public static Room of(Size size) {
        return new Room(size.width(), size.height(), 1, Set.of(), Folds.NONE);
    }

    public Size size() {
        return new Size(width, height);
    }

    public Room resized(double otherWidth, double otherHeight) {
        return new Room(otherWidth, otherHeight, least, beside, folds);
    }

    public boolean holds(Size size) {
        return size.width() <= width + 0.01 && size.height() <= height + 0.01;
    }
}
