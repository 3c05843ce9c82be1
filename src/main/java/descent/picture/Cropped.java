package descent.picture;

import java.util.List;

/** One view alone, whole, with nothing around it. */
final class Cropped implements Pages {
    private final View view;
    private final Size size;

    Cropped(View view, List<Integer> steps) {
        this.view = view;
        Size largest = steps.stream().map(view::natural).reduce(new Size(1, 1), Size::max);
        size = new Size(Math.ceil(largest.width()), Math.ceil(largest.height()));
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public Page page(int step) {
        Rect all = Rect.of(Point.ORIGIN, size);
        return new Page(size, List.of(new Page.Layer(all, view.draw(step, new Viewport(all, 1)))));
    }
}
