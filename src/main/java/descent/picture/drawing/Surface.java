package descent.picture.drawing;

/** Something that shapes can be painted on: the window's canvas, or a file format. */
public interface Surface {
    void box(Shape.Box box);

    void line(Shape.Line line);

    void polyline(Shape.Polyline polyline);

    void triangle(Shape.Triangle triangle);

    void glyphs(Shape.Glyphs glyphs);

    void image(Shape.Image image);

    default void text(TextBlock text) {
        text.lines().forEach(line -> line.paint(this));
    }
}
