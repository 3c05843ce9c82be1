package descent.picture;

import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Shows one of several views, by the step.
 *
 * @param local the step in that view's own numbers
 * @param shift what to add to a step that the view links to
 * @param models the views that stand for all of them when room is asked for
 */
public record SwitchingView(IntFunction<View> at, IntUnaryOperator local, IntUnaryOperator shift, List<View> models)
        implements View {
    /** For views that share their step numbers. */
    public static View of(IntFunction<View> at, List<View> all) {
        return new SwitchingView(at, step -> step, step -> 0, all);
    }

    @Override
    public Form form(Room room) {
        List<Form> forms =
                models.stream().map(model -> model.form(room.forEveryStep())).toList();
        Size size = forms.stream().map(Form::size).reduce(Size::max).orElseThrow();
        Room taken = room.forEveryStep().resized(size.width(), size.height());
        return new Form(
                new SwitchingView(
                        step -> at.apply(step).form(taken).view(),
                        local,
                        shift,
                        List.of(forms.get(0).view())),
                size,
                forms.stream().mapToDouble(Form::loss).max().orElseThrow(),
                forms.stream().allMatch(Form::isWhole));
    }

    @Override
    public boolean zooms() {
        return models.get(0).zooms();
    }

    @Override
    public Size natural(int step) {
        return at.apply(step).natural(local.applyAsInt(step));
    }

    @Override
    public Rect used(int step) {
        return at.apply(step).used(local.applyAsInt(step));
    }

    @Override
    public View onItsOwn() {
        return new SwitchingView(step -> at.apply(step).onItsOwn(), local, shift, models);
    }

    @Override
    public Size extent(int step, Size window) {
        return at.apply(step).extent(local.applyAsInt(step), window);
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
        return Link.to(link.subject(), Math.max(0, found)).withHint(link.hint());
    }
}
