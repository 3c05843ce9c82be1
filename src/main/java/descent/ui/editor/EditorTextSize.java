package descent.ui.editor;

import descent.notation.editing.LessonLine;
import descent.picture.drawing.Typeface;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The size of the editor's text: a little smaller than usual where that keeps rules from wrapping. */
final class EditorTextSize {
    /** In em, the largest first. */
    private static final List<Double> SIZES = List.of(1.04, 0.98, 0.92, 0.86);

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

    /** The largest at which the fewest lines wrap. The width and the result are in em. */
    double toFit(double width) {
        return SIZES.stream()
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
