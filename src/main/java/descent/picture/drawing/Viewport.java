package descent.picture.drawing;

/** The part of a view that is to be drawn, and how many screen pixels one of its units will take. */
public record Viewport(Rect area, double scale) {
    /** Puts the area's corner at the given point. */
    public ViewTransform onto(double x, double y) {
        return new ViewTransform(scale, x - area.x() * scale, y - area.y() * scale);
    }
}
