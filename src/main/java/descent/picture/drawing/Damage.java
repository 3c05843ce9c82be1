package descent.picture.drawing;

import java.util.List;
import java.util.Optional;

/** The band of a canvas in which two frames differ. Only the figures that reach into it need painting again. */
public record Damage(double top, double bottom) {
    /** For the smoothing of edges. */
    private static final double MARGIN = 2;

    /** In the size of the text, with room for accents and for letters of other fonts. */
    private static final double ABOVE_BASELINE = 1.4;

    private static final double BELOW_BASELINE = 0.6;

    /** In whole pixels, and absent if the frames look alike. */
    public static Optional<Damage> between(List<Tween.Pose> before, List<Tween.Pose> after) {
        int shared = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shared && looksAlike(before.get(head), after.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shared - head
                && looksAlike(before.get(before.size() - 1 - tail), after.get(after.size() - 1 - tail))) {
            tail++;
        }
        Reach reach = new Reach();
        for (int i = head; i < Math.max(before.size(), after.size()) - tail; i++) {
            boolean isOld = i < before.size() - tail;
            boolean isNew = i < after.size() - tail;
            if (!(isOld && isNew && looksAlike(before.get(i), after.get(i)))) {
                if (isOld) {
                    before.get(i).figure().paint(reach);
                }
                if (isNew) {
                    after.get(i).figure().paint(reach);
                }
            }
        }
        return reach.top > reach.bottom
                ? Optional.empty()
                : Optional.of(new Damage(Math.floor(reach.top), Math.ceil(reach.bottom)));
    }

    public boolean touches(Figure figure) {
        Reach reach = new Reach();
        figure.paint(reach);
        return reach.top < bottom && top < reach.bottom;
    }

    private static boolean looksAlike(Tween.Pose one, Tween.Pose other) {
        return one.opacity() == other.opacity()
                && one.figure().shapes().equals(other.figure().shapes());
    }

    /** How far up and down shapes put ink. A figure's bounds are where it can be clicked, which may be less. */
    private static final class Reach implements Surface {
        double top = Double.POSITIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;

        @Override
        public void box(Shape.Box box) {
            cover(box.rect().y(), box.rect().bottom(), box.stroke().weight());
        }

        @Override
        public void line(Shape.Line line) {
            cover(line.y1(), line.y2(), line.stroke().weight());
        }

        @Override
        public void polyline(Shape.Polyline polyline) {
            polyline.points()
                    .forEach(point ->
                            cover(point.y(), point.y(), polyline.stroke().weight()));
        }

        @Override
        public void triangle(Shape.Triangle triangle) {
            cover(
                    triangle.rect().y(),
                    triangle.rect().bottom(),
                    triangle.stroke().weight());
        }

        @Override
        public void glyphs(Shape.Glyphs glyphs) {
            double above = ABOVE_BASELINE * glyphs.size() + (glyphs.isTurned() ? 2 * glyphs.width() : 0);
            cover(glyphs.baseline() - above, glyphs.baseline() + BELOW_BASELINE * glyphs.size(), 0);
        }

        @Override
        public void image(Shape.Image image) {
            cover(image.rect().y(), image.rect().bottom(), 0);
        }

        private void cover(double one, double other, double weight) {
            top = Math.min(top, Math.min(one, other) - weight - MARGIN);
            bottom = Math.max(bottom, Math.max(one, other) + weight + MARGIN);
        }
    }
}
