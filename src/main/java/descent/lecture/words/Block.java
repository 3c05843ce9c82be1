package descent.lecture.words;

import descent.picture.drawing.Shape;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a slide of text, which takes the slide's width. */
public sealed interface Block permits Paragraph, CodeBlock, Table {
    /** As it is set from the origin, with text of about that size. */
    Setting set(double width, double size);

    /** Two blocks in its place, for one that is higher than a page; none if it cannot be split. */
    List<Block> halves(double width, double size);

    /** Its text, line by line. */
    Stream<String> plain();

    /** Shapes, and how far down they reach. */
    record Setting(List<Shape> shapes, double height) {}
}
