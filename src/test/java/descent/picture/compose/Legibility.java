package descent.picture.compose;

import descent.picture.Walkthroughs;
import descent.picture.drawing.Page;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What is wrong with a page, measured on the geometry of its text alone. */
public final class Legibility {
    private Legibility() {}

    private record Word(String text, double size, Rect box) {}

    /** Text under 1/45 of the height, text outside its pane or the page, and text over other text. */
    public static List<String> faults(Page page) {
        List<String> faults = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        for (Page.Layer layer : page.layers()) {
            for (Shape.Glyphs glyphs : Walkthroughs.glyphs(layer.picture())) {
                Word word = word(glyphs);
                if (word.size() < page.size().height() / 45 - 0.01) {
                    faults.add("too small: " + word.text());
                }
                if (!holds(layer.clip(), word.box()) || !holds(Rect.of(Point.ORIGIN, page.size()), word.box())) {
                    faults.add("cut off: " + word.text());
                }
                words.stream()
                        .filter(other -> collide(other.box(), word.box()))
                        .forEach(other -> faults.add(word.text() + " overlaps " + other.text()));
                words.add(word);
            }
        }
        return faults;
    }

    /** All the text of a page, in the order in which it is drawn, with no spaces. */
    public static String text(Page page) {
        return page.layers().stream()
                .flatMap(layer -> Walkthroughs.glyphs(layer.picture()).stream())
                .map(Shape.Glyphs::text)
                .collect(Collectors.joining())
                .replace(" ", "");
    }

    private static Word word(Shape.Glyphs glyphs) {
        String text = glyphs.text().strip();
        Point start = glyphs.startOf(glyphs.text().indexOf(text));
        double size = glyphs.size();
        double length = glyphs.face().width(text, size);
        return new Word(
                text,
                size,
                glyphs.isTurned()
                        ? new Rect(start.x() - 0.76 * size, start.y() - length, 0.96 * size, length)
                        : new Rect(start.x(), start.y() - 0.76 * size, length, 0.96 * size));
    }

    private static boolean holds(Rect outer, Rect inner) {
        Rect both = outer.union(inner);
        return both.width() < outer.width() + 0.6 && both.height() < outer.height() + 0.6;
    }

    private static boolean collide(Rect one, Rect other) {
        return Math.min(one.right(), other.right()) - Math.max(one.x(), other.x()) > 0.6
                && Math.min(one.bottom(), other.bottom()) - Math.max(one.y(), other.y()) > 0.6;
    }
}
