package descent.export.pptx;

import descent.picture.drawing.Point;
import descent.picture.drawing.ReadingOrder;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.TextBlock;
import descent.picture.fonts.Typeface;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Neighbouring glyphs that read as one line, and so are edited as one. */
record TextLine(double x, double baseline, double size, boolean isTurned, StyledText text) {
    /** A wider gap parts two columns. */
    private static final int MOST_SPACES = 2;

    static TextLine of(Shape.Glyphs glyphs) {
        String text = glyphs.text().stripLeading();
        Point start = glyphs.startOf(glyphs.text().length() - text.length());
        return new TextLine(
                start.x(),
                start.y(),
                glyphs.size(),
                glyphs.isTurned(),
                StyledText.of(text, glyphs.ink(), glyphs.face()));
    }

    /** With those glyphs at its end, if they stand where spaces would put them. Right-to-left names stay apart, or they would change places. */
    Optional<TextLine> then(Shape.Glyphs next) {
        if (isTurned
                || next.isTurned()
                || Math.abs(next.baseline() - baseline) > size / 100
                || next.size() != size
                || ReadingOrder.hasRightToLeft(next.text())
                || ReadingOrder.hasRightToLeft(text.plain())) {
            return Optional.empty();
        }
        double gap = next.x() - x - text.width(size);
        return Stream.of(next.face(), Typeface.MONO, Typeface.SANS)
                .flatMap(face -> IntStream.rangeClosed(0, MOST_SPACES)
                        .mapToObj(count -> StyledText.of(" ".repeat(count), next.ink(), face)))
                .filter(spaces -> Math.abs(spaces.width(size) - gap) < size / 20)
                .findFirst()
                .map(spaces -> new TextLine(
                        x,
                        baseline,
                        size,
                        false,
                        text.then(spaces).then(StyledText.of(next.text(), next.ink(), next.face()))));
    }

    /** Before it is turned about its centre. */
    Rect rect() {
        double length = text.width(size);
        return isTurned
                ? Rect.around(x - StyledText.BASELINE * size, baseline - length / 2, length, size * TextBlock.LEADING)
                : Rect.around(x + length / 2, baseline - StyledText.BASELINE * size, length, size * TextBlock.LEADING);
    }

    /** Whether it is the label in the middle of that box. */
    boolean isCentredIn(Rect box) {
        Rect rect = rect();
        return !isTurned
                && Math.abs(rect.centreX() - box.centreX()) < size / 12
                && Math.abs(rect.centreY() - box.centreY()) < size / 8;
    }
}
