package descent.picture.drawing;

import descent.picture.fonts.Typeface;
import java.util.ArrayList;
import java.util.List;

/** Wrapped paragraphs, from the top of a rectangle. A format that can be edited keeps them as one text; the others paint the lines. */
public record TextBlock(Rect rect, Role role, List<Paragraph> paragraphs) implements Shape {
    /** The height of a line, in ems. */
    public static final double LEADING = 1.25;

    /** What the text is to its slide. */
    public enum Role {
        /** The title of a title slide. */
        COVER,
        TITLE,
        BODY,
        OTHER
    }

    /**
     * Text of one size.
     *
     * @param gap the space above it
     * @param marker a bullet or a number, which stands in the indent; may be empty
     */
    public record Paragraph(
            StyledText text, List<StyledText> lines, double size, double gap, double indent, String marker) {
        public static Paragraph of(StyledText text, double width, double size) {
            return new Paragraph(text, text.wrapped(width, size), size, 0, 0, "");
        }

        public Paragraph below(double space) {
            return new Paragraph(text, lines, size, space, indent, marker);
        }

        public double height() {
            return gap + lines.size() * size * LEADING;
        }

        /** How far before the text its marker starts. */
        public double hang() {
            return marker.isEmpty() ? 0 : Typeface.SANS.width(marker, size) + size / 2;
        }
    }

    /** As high as the paragraphs need. */
    public static TextBlock at(double left, double top, double width, Role role, List<Paragraph> paragraphs) {
        return new TextBlock(
                new Rect(
                        left,
                        top,
                        width,
                        paragraphs.stream().mapToDouble(Paragraph::height).sum()),
                role,
                paragraphs);
    }

    /** The same, with its middle at that height. */
    public TextBlock centredOn(double middle) {
        return placed(ViewTransform.shift(0, middle - rect.centreY()));
    }

    @Override
    public TextBlock placed(ViewTransform transform) {
        double scale = transform.scale();
        return new TextBlock(
                transform.rect(rect),
                role,
                paragraphs.stream()
                        .map(each -> new Paragraph(
                                each.text,
                                each.lines,
                                each.size * scale,
                                each.gap * scale,
                                each.indent * scale,
                                each.marker))
                        .toList());
    }

    @Override
    public void paint(Surface surface) {
        surface.text(this);
    }

    /** Its lines as glyphs. A paragraph that starts in a right-to-left script is set from the right. */
    public List<Shape> lines() {
        List<Shape> shapes = new ArrayList<>();
        double top = rect.y();
        for (Paragraph paragraph : paragraphs) {
            double size = paragraph.size;
            double middle = top + paragraph.gap + size * LEADING / 2;
            double markerIndent = paragraph.indent - paragraph.hang();
            boolean fromRight = ReadingOrder.startsAtRight(paragraph.text);
            StyledText marker = StyledText.of(paragraph.marker, Ink.MUTED, Typeface.SANS);
            shapes.addAll(
                    fromRight
                            ? marker.endingAt(rect.right() - markerIndent, middle, size)
                            : marker.at(rect.x() + markerIndent, middle, size));
            for (StyledText line : paragraph.lines) {
                StyledText seen = ReadingOrder.fromLeft(line, fromRight);
                shapes.addAll(
                        fromRight
                                ? seen.endingAt(rect.right() - paragraph.indent, middle, size)
                                : seen.at(rect.x() + paragraph.indent, middle, size));
                middle += size * LEADING;
            }
            top += paragraph.height();
        }
        return shapes;
    }
}
