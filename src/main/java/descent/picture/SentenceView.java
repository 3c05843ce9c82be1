package descent.picture;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Typeface;
import descent.picture.drawing.Viewport;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A step's sentence, with its number beside it if that is shown nowhere else. */
final class SentenceView implements View {
    static final double HEIGHT = 62;
    private static final double SIZE = 16;
    private static final double MARGIN = 12;
    private static final double LEADING = 1.35;
    private static final double NATURAL_WIDTH = 900;

    private final int length;
    private final IntFunction<StyledText> sentences;
    private final boolean isNumbered;

    SentenceView(int length, IntFunction<StyledText> sentences, boolean isNumbered) {
        this.length = length;
        this.sentences = sentences;
        this.isNumbered = isNumbered;
    }

    @Override
    public Size natural(int step) {
        return extent(
                step, Math.min(NATURAL_WIDTH, sentences.apply(step).width(SIZE) + counterWidth() + 2 * MARGIN + 1));
    }

    @Override
    public Size extent(int step, double width) {
        return new Size(width, Math.max(2, lines(step, width, SIZE).size()) * SIZE * LEADING + MARGIN);
    }

    @Override
    public Point follow(int step, Size window) {
        return Point.ORIGIN;
    }

    /** A long sentence is set smaller, down to the smallest size, before any of it is dropped. */
    @Override
    public Picture draw(int step, Viewport viewport) {
        Rect area = viewport.area();
        double size = SIZE;
        while (size > SMALL && lines(step, area.width(), size).size() > fitting(area, size)) {
            size--;
        }
        List<StyledText> all = lines(step, area.width(), size);
        int count = Math.min(all.size(), fitting(area, size));
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            StyledText line = i == count - 1 && count < all.size() ? all.get(i).then(StyledText.ELLIPSIS) : all.get(i);
            shapes.addAll(line.at(area.x() + MARGIN, area.centreY() + (i - (count - 1) / 2.0) * size * LEADING, size));
        }
        shapes.addAll(counter(step).endingAt(area.right() - MARGIN, area.centreY(), SMALL));
        return new Picture(List.of(Figure.of("sentence", 0, area, shapes)));
    }

    private static int fitting(Rect area, double size) {
        return Math.max(1, (int) ((area.height() - 4) / (size * LEADING)));
    }

    private List<StyledText> lines(int step, double width, double size) {
        return sentences.apply(step).wrapped(width - 2 * MARGIN - counterWidth(), size);
    }

    private double counterWidth() {
        return counter(length).width(SMALL) + MARGIN;
    }

    private StyledText counter(int step) {
        return !isNumbered
                ? StyledText.EMPTY
                : StyledText.of(Prose.number(step) + " / " + Prose.number(length), Ink.MUTED, Typeface.SANS);
    }
}
