package descent.picture.drawing;

/** A width and a height, in the units of a picture. */
public record Size(double width, double height) {
    public Size times(double factor) {
        return new Size(width * factor, height * factor);
    }

    public Size max(Size other) {
        return new Size(Math.max(width, other.width), Math.max(height, other.height));
    }
}
