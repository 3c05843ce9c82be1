package descent.picture.drawing;

import descent.picture.fonts.Typeface;
import java.util.List;
import java.util.function.DoubleFunction;

/** What pictures are made of. */
public sealed interface Shape
        permits Shape.Box, Shape.Line, Shape.Polyline, Shape.Triangle, Shape.Glyphs, Shape.Image, TextBlock {
    Shape placed(ViewTransform transform);

    void paint(Surface surface);

    /** A rectangle with round corners, up to a circle. */
    record Box(Rect rect, double radius, Ink fill, Stroke stroke) implements Shape {
        @Override
        public Box placed(ViewTransform transform) {
            return new Box(transform.rect(rect), radius * transform.scale(), fill, stroke.times(transform.scale()));
        }

        @Override
        public void paint(Surface surface) {
            surface.box(this);
        }
    }

    /** A straight line. */
    record Line(double x1, double y1, double x2, double y2, Stroke stroke) implements Shape {
        @Override
        public Line placed(ViewTransform transform) {
            return new Line(
                    transform.x(x1),
                    transform.y(y1),
                    transform.x(x2),
                    transform.y(y2),
                    stroke.times(transform.scale()));
        }

        @Override
        public void paint(Surface surface) {
            surface.line(this);
        }

        /** The part between two fractions of its length. */
        public Line part(double from, double to) {
            return new Line(
                    x1 + (x2 - x1) * from, y1 + (y2 - y1) * from, x1 + (x2 - x1) * to, y1 + (y2 - y1) * to, stroke);
        }
    }

    /** Straight lines from point to point, with round joints. */
    record Polyline(List<Point> points, Stroke stroke) implements Shape {
        private static final double BARB = 7;

        /** The head of an arrow that comes from one point, with its tip at the other. */
        public static Polyline arrowhead(Point from, Point tip, Stroke stroke) {
            double back = Math.atan2(from.y() - tip.y(), from.x() - tip.x());
            DoubleFunction<Point> barb =
                    angle -> new Point(tip.x() + BARB * Math.cos(angle), tip.y() + BARB * Math.sin(angle));
            return new Polyline(List.of(barb.apply(back - 0.55), tip, barb.apply(back + 0.55)), stroke);
        }

        @Override
        public Polyline placed(ViewTransform transform) {
            return new Polyline(
                    points.stream()
                            .map(point -> new Point(transform.x(point.x()), transform.y(point.y())))
                            .toList(),
                    stroke.times(transform.scale()));
        }

        @Override
        public void paint(Surface surface) {
            surface.polyline(this);
        }
    }

    /** A triangle that stands on its base, with its tip above the base's middle. */
    record Triangle(Rect rect, Ink fill, Stroke stroke) implements Shape {
        @Override
        public Triangle placed(ViewTransform transform) {
            return new Triangle(transform.rect(rect), fill, stroke.times(transform.scale()));
        }

        @Override
        public void paint(Surface surface) {
            surface.triangle(this);
        }

        public List<Point> corners() {
            return List.of(
                    new Point(rect.centreX(), rect.y()),
                    new Point(rect.right(), rect.bottom()),
                    new Point(rect.x(), rect.bottom()));
        }
    }

    /**
     * Text on one line, from the start of its baseline.
     *
     * @param isTurned whether it is turned on end, and reads upwards
     */
    record Glyphs(double x, double baseline, String text, Typeface face, double size, Ink ink, boolean isTurned)
            implements Shape {
        @Override
        public Glyphs placed(ViewTransform transform) {
            return new Glyphs(
                    transform.x(x), transform.y(baseline), text, face, size * transform.scale(), ink, isTurned);
        }

        /** The start of the baseline of the text from that index on. */
        public Point startOf(int index) {
            double along = face.width(text.substring(0, index), size);
            return isTurned ? new Point(x, baseline - along) : new Point(x + along, baseline);
        }

        @Override
        public void paint(Surface surface) {
            surface.glyphs(this);
        }

        public double width() {
            return face.width(text, size);
        }
    }

    /** A bitmap that is stretched over a rectangle, and what it shows in words. */
    record Image(Rect rect, Bitmap bitmap, String description) implements Shape {
        @Override
        public Image placed(ViewTransform transform) {
            return new Image(transform.rect(rect), bitmap, description);
        }

        @Override
        public void paint(Surface surface) {
            surface.image(this);
        }
    }
}
