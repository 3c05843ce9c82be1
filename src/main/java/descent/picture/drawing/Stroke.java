package descent.picture.drawing;

/**
 * How a line or an outline is drawn.
 *
 * @param dash the length of each dash and gap; 0 for solid
 */
public record Stroke(Ink ink, double weight, double dash) {
    public static final Stroke NONE = solid(Ink.NONE, 0);

    public static Stroke solid(Ink ink, double weight) {
        return new Stroke(ink, weight, 0);
    }

    public static Stroke dashed(Ink ink) {
        return new Stroke(ink, 1.2, 3.5);
    }

    public boolean isVisible() {
        return ink != Ink.NONE;
    }

    Stroke times(double scale) {
        return new Stroke(ink, weight * scale, dash * scale);
    }
}
