package descent.picture;

import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Shows one of several views, by the step.
 *
 * @param local the step in that view's own numbers
 * @param shift what to add to a step that the view links to
 * @param model the one that says whether, and how far, all of them are scaled
 */
public record SwitchingView(IntFunction<View> at, IntUnaryOperator local, IntUnaryOperator shift, View model)
        implements View {
    /** For views that share their step numbers. */
    public static View of(IntFunction<View> at) {
        return new SwitchingView(at, step -> step, step -> 0, at.apply(0));
    }

    @Override
    public boolean zooms() {
        return model.zooms();
    }

    @Override
    public double fit(Size window, double least, double most) {
        return model.fit(window, least, most);
    }

    @Override
    public Size natural(int step) {
        return at.apply(step).natural(local.applyAsInt(step));
    }

    @Override
    public Size extent(int step, double width) {
        return at.apply(step).extent(local.applyAsInt(step), width);
    }

    @Override
    public Point follow(int step, Size window) {
        return at.apply(step).follow(local.applyAsInt(step), window);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return new Picture(at.apply(step).draw(local.applyAsInt(step), viewport).figures().stream()
                .map(figure -> figure.link()
                        .filter(link -> link.step().isPresent())
                        .map(link -> figure.linked(relinked(link, step)))
                        .orElse(figure))
                .toList());
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return at.apply(step).grid(local.applyAsInt(step));
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        return at.apply(step).preorderNodes(local.applyAsInt(step));
    }

    /** A step that this view shares with an earlier one happened there, so the search goes back until it is found. */
    private Link relinked(Link link, int step) {
        int wanted = link.step().orElseThrow();
        int found = wanted + shift.applyAsInt(step);
        for (int from = step;
                found > 0 && found < from && local.applyAsInt(found) != wanted;
                found = wanted + shift.applyAsInt(from)) {
            from = found;
        }
        return new Link(link.subject(), OptionalInt.of(Math.max(0, found)), link.example(), link.option(), link.hint());
    }
}
