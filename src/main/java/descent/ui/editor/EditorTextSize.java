package descent.ui.editor;

import descent.notation.editing.LessonLine;
import descent.picture.fonts.Typeface;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The size of the editor's text: larger where all of it is in view even so, and smaller where that keeps rules from wrapping. */
final class EditorTextSize {
    private static final double USUAL = 1.04;
    /** A line with its padding, in the text's size. */
    private static final double LINE = 1.5;

    /** In em, the largest first. */
    private static final List<Double> SIZES = List.of(1.3, 1.17, USUAL, 0.98, 0.92, 0.86);

    /** What the line numbers and the scroll bar take, in characters. */
    private static final int MARGINS = 6;

    private final List<Integer> lengths;

    EditorTextSize(String text) {
        BitSet ofLesson = new BitSet();
        LessonLine.in(text)
                .forEach(line -> ofLesson.set(line.span().start(), line.span().end()));
        lengths = new LineIndex(text)
                .spans().stream()
                        .filter(line -> !ofLesson.get(line.start()))
                        .map(EditorTextSize::length)
                        .toList();
    }

    /** The largest at which the fewest lines wrap. The room and the result are in em. */
    double toFit(double width, double height) {
        return SIZES.stream()
                .filter(size -> size <= USUAL || lengths.size() * LINE * size <= height)
                .min(Comparator.comparingLong(
                                (Double size) -> wrapped(width / Typeface.MONO.width(" ", size) - MARGINS))
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
    }

    private long wrapped(double columns) {
        return lengths.stream().filter(length -> length > columns).count();
    }

    private static int length(Span line) {
        return line.end() - line.start();
    }
}
