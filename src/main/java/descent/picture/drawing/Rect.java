package descent.picture.drawing;

/** A rectangle with upright sides. */
public record Rect(double x, double y, double width, double height) {
    public static Rect of(Point corner, Size size) {
        return new Rect(corner.x(), corner.y(), size.width(), size.height());
    }

    public static Rect around(double centreX, double centreY, double width, double height) {
        return new Rect(centreX - width / 2, centreY - height / 2, width, height);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public Size size() {
        return new Size(width, height);
    }

    public Rect inset(double across, double down) {
        return new Rect(x + across, y + down, width - 2 * across, height - 2 * down);
    }

    public Rect union(Rect other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Rect(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    public boolean contains(double px, double py) {
        return x <= px && px < right() && y <= py && py < bottom();
    }

    /** Something of that size in its middle, as large as fits, but magnified no more than that many times. */
    public Rect fitting(Size content, double most) {
        Size size = content.times(Math.min(most, Math.min(width / content.width(), height / content.height())));
        return around(centreX(), centreY(), size.width(), size.height());
    }
}
