package descent.export.pptx;

import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cuts shapes down to a rectangle, since a slide cannot clip. Whatever it leaves can still be edited as what it was. */
final class Clipping {
    /** An outline may reach this far over the edge. */
    private static final double SLACK = 1;

    private final Rect clip;

    Clipping(Rect clip) {
        this.clip = clip.inset(-SLACK, -SLACK);
    }

    List<Shape> of(Shape shape) {
        if (shape instanceof Shape.Box box) {
            Rect rect = within(box.rect());
            return rect.width() <= 0 || rect.height() <= 0
                    ? List.of()
                    : List.of(new Shape.Box(rect, box.radius(), box.fill(), box.stroke()));
        }
        if (shape instanceof Shape.Line line) {
            return line(line);
        }
        if (shape instanceof Shape.Polyline path && !path.points().stream().allMatch(this::holds)) {
            List<Shape> pieces = new ArrayList<>();
            for (int i = 1; i < path.points().size(); i++) {
                Point from = path.points().get(i - 1);
                Point to = path.points().get(i);
                pieces.addAll(line(new Shape.Line(from.x(), from.y(), to.x(), to.y(), path.stroke())));
            }
            return pieces;
        }
        if (shape instanceof Shape.Triangle triangle
                && !triangle.corners().stream().allMatch(this::holds)) {
            return of(new Shape.Polyline(
                    Stream.concat(
                                    triangle.corners().stream(),
                                    triangle.corners().stream().limit(1))
                            .toList(),
                    triangle.stroke()));
        }
        return shape instanceof Shape.Glyphs glyphs ? letters(glyphs) : List.of(shape);
    }

    private Rect within(Rect rect) {
        double left = Math.max(rect.x(), clip.x());
        double top = Math.max(rect.y(), clip.y());
        return new Rect(
                left, top, Math.min(rect.right(), clip.right()) - left, Math.min(rect.bottom(), clip.bottom()) - top);
    }

    private boolean holds(Point point) {
        return clip.contains(point.x(), point.y());
    }

    /** By Liang and Barsky: each side of the rectangle cuts the range of the line's parameter. */
    private List<Shape> line(Shape.Line line) {
        double across = line.x2() - line.x1();
        double down = line.y2() - line.y1();
        double[] outwards = {-across, across, -down, down};
        double[] inside = {
            line.x1() - clip.x(), clip.right() - line.x1(), line.y1() - clip.y(), clip.bottom() - line.y1()
        };
        double from = 0;
        double to = 1;
        for (int side = 0; side < outwards.length; side++) {
            if (outwards[side] < 0) {
                from = Math.max(from, inside[side] / outwards[side]);
            } else if (outwards[side] > 0) {
                to = Math.min(to, inside[side] / outwards[side]);
            } else if (inside[side] < 0) {
                return List.of();
            }
        }
        return from < to ? List.of(line.part(from, to)) : List.of();
    }

    /** The letters that lie wholly inside. */
    private List<Shape> letters(Shape.Glyphs glyphs) {
        String text = glyphs.text();
        int from = 0;
        int to = text.length();
        while (from < to && !holds(glyphs, from)) {
            from = text.offsetByCodePoints(from, 1);
        }
        while (from < to && !holds(glyphs, to)) {
            to = text.offsetByCodePoints(to, -1);
        }
        if (text.substring(from, to).isBlank()) {
            return List.of();
        }
        Point start = glyphs.startOf(from);
        return List.of(new Shape.Glyphs(
                start.x(),
                start.y(),
                text.substring(from, to),
                glyphs.face(),
                glyphs.size(),
                glyphs.ink(),
                glyphs.isTurned()));
    }

    private boolean holds(Shape.Glyphs glyphs, int index) {
        Point foot = glyphs.startOf(index);
        double height = glyphs.size() / 2;
        return holds(foot)
                && holds(
                        glyphs.isTurned()
                                ? new Point(foot.x() - height, foot.y())
                                : new Point(foot.x(), foot.y() - height));
    }
}
