package descent.picture.drawing;

/** Scales about the origin, then shifts. */
public record ViewTransform(double scale, double dx, double dy) {
    public static ViewTransform shift(double dx, double dy) {
        return new ViewTransform(1, dx, dy);
    }

    public double x(double x) {
        return x * scale + dx;
    }

    public double y(double y) {
        return y * scale + dy;
    }

    public Rect rect(Rect rect) {
        return new Rect(x(rect.x()), y(rect.y()), rect.width() * scale, rect.height() * scale);
    }
}
