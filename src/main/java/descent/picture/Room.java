package descent.picture;

import descent.grammar.ViewKind;
import descent.picture.drawing.Size;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The room that a view is offered, in its own units.
 *
 * @param least how far a drawing may shrink there and still be read
 * @param beside the views that share the page
 * @param folds the subtrees that the user has folded or unfolded
 * @param onlyStep present if no other step will be shown, so that a list that grows needs no more room than it has then
 */
public record Room(
        double width, double height, double least, Set<ViewKind> beside, TreeFolds folds, OptionalInt onlyStep) {
    public static Room of(Size size) {
        return of(size, 1, TreeFolds.NONE);
    }

    public static Room of(Size size, double least, TreeFolds folds) {
        return new Room(size.width(), size.height(), least, Set.of(), folds, OptionalInt.empty());
    }

    /** For a view that numbers its steps in another way. */
    public Room forEveryStep() {
        return forStep(OptionalInt.empty());
    }

    public Room forStep(OptionalInt step) {
        return new Room(width, height, least, beside, folds, step);
    }

    public Size size() {
        return new Size(width, height);
    }

    public Room resized(double otherWidth, double otherHeight) {
        return new Room(otherWidth, otherHeight, least, beside, folds, onlyStep);
    }

    public boolean holds(Size size) {
        return size.width() <= width + 0.01 && size.height() <= height + 0.01;
    }
}
