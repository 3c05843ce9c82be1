package descent.picture.tree;

import descent.picture.FittedView;
import descent.picture.Form;
import descent.picture.Room;
import descent.picture.View;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;

/** A form of a drawing that fills its window, with nothing to scroll or zoom. */
record FittedDrawing(View whole, Painter painter) implements FittedView {
    /** Draws a step with its corner at the origin. */
    interface Painter {
        Picture paint(int step, Size window);
    }

    @Override
    public Form form(Room room) {
        return whole.form(room);
    }

    @Override
    public Size natural(int step) {
        return whole.natural(step);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return painter.paint(step, viewport.area().size());
    }
}
