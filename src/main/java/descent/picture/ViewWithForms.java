package descent.picture;

import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A view whose forms are views of their own. Where no room is given, it is the first of them. */
public record ViewWithForms(View fullest, Function<Room, Form> forms, Supplier<View> ownForm) implements View {
    public ViewWithForms(View fullest, Function<Room, Form> forms) {
        this(fullest, forms, () -> fullest);
    }

    @Override
    public Form form(Room room) {
        return forms.apply(room);
    }

    @Override
    public Size natural(int step) {
        return fullest.natural(step);
    }

    @Override
    public Size extent(int step, Size window) {
        return fullest.extent(step, window);
    }

    @Override
    public Point follow(int step, Size window) {
        return fullest.follow(step, window);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return fullest.draw(step, viewport);
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return fullest.grid(step);
    }

    @Override
    public View onItsOwn() {
        return ownForm.get();
    }
}
