package descent.picture;

import descent.picture.drawing.Point;
import descent.picture.drawing.Size;

/** A view that fits itself to any window, and so never scrolls. */
public interface FittedView extends View {
    @Override
    default Size extent(int step, Size window) {
        return window;
    }

    @Override
    default Point follow(int step, Size window) {
        return Point.ORIGIN;
    }
}
