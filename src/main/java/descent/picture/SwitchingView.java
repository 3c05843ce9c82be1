package descent.picture;

import java.util.Optional;
import java.util.function.IntFunction;

/** Shows one of several views, by the step. */
record SwitchingView(IntFunction<View> at) implements View {
    @Override
    public Size natural(int step) {
        return at.apply(step).natural(step);
    }

    @Override
    public Size extent(int step, double width) {
        return at.apply(step).extent(step, width);
    }

    @Override
    public Point follow(int step, Size window) {
        return at.apply(step).follow(step, window);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return at.apply(step).draw(step, viewport);
    }

    @Override
    public Optional<Grid> grid(int step) {
        return at.apply(step).grid(step);
    }
}
