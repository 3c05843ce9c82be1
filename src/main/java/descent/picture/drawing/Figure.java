package descent.picture.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shapes that belong together, such as a node or a row.
 *
 * @param key equal for the same thing at different steps, which is what lets it be animated
 * @param source the figure that it flies in from, if that is on show
 */
public record Figure(
        Key key, Rect bounds, List<Shape> shapes, Entrance entrance, Optional<Link> link, Optional<Key> source) {
    /** What kind of thing a figure is, and which of them. */
    public record Key(String kind, long index) {}

    /** How a figure arrives; it leaves the same way in reverse. */
    public enum Entrance {
        FADE,
        /** Its lines grow from their starts. */
        GROW,
        /** It slides down into place. */
        DROP
    }

    public static Figure of(String kind, long index, Rect bounds, List<? extends Shape> shapes) {
        return new Figure(
                new Key(kind, index), bounds, List.copyOf(shapes), Entrance.FADE, Optional.empty(), Optional.empty());
    }

    public Figure entering(Entrance how) {
        return new Figure(key, bounds, shapes, how, link, source);
    }

    public Figure linked(Link to) {
        return new Figure(key, bounds, shapes, entrance, Optional.of(to), source);
    }

    Figure with(List<Shape> others) {
        return new Figure(key, bounds, others, entrance, link, source);
    }

    public Figure from(Key original) {
        return new Figure(key, bounds, shapes, entrance, link, Optional.of(original));
    }

    public Figure placed(ViewTransform transform) {
        List<Shape> moved = new ArrayList<>(shapes.size());
        shapes.forEach(shape -> moved.add(shape.placed(transform)));
        return new Figure(key, transform.rect(bounds), moved, entrance, link, source);
    }

    public void paint(Surface surface) {
        shapes.forEach(shape -> shape.paint(surface));
    }
}
