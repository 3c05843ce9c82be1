package descent.picture;

import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A view of one walkthrough in another, which has fewer steps.
 *
 * @param outer the first step that has come as far as one of the view's own
 */
public record RenumberedView(View view, IntUnaryOperator inner, IntUnaryOperator outer) implements BorrowedView {
    @Override
    public Form form(Room room) {
        Form form = view.form(room.forStep(room.onlyStep().stream().map(inner).findFirst()));
        return form.showing(new RenumberedView(form.view(), inner, outer));
    }

    @Override
    public View onItsOwn() {
        return new RenumberedView(view.onItsOwn(), inner, outer);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return new Picture(view.draw(inner.applyAsInt(step), viewport).figures().stream()
                .map(figure -> figure.link()
                        .filter(link -> link.step().isPresent())
                        .map(link -> figure.linked(Link.to(
                                        link.subject(),
                                        outer.applyAsInt(link.step().orElseThrow()))
                                .withHint(link.hint())))
                        .orElse(figure))
                .toList());
    }

    @Override
    public Rect used(int step) {
        return view.used(inner.applyAsInt(step));
    }

    @Override
    public Optional<String> title() {
        return view.title();
    }

    @Override
    public List<Point> sheets(int step, Size window) {
        return view.sheets(inner.applyAsInt(step), window);
    }
}
