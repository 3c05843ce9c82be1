package descent.picture.drawing;

/** A place in a picture; y grows downwards. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);
}
