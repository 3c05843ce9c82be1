package descent.ui.panes;

import descent.grammar.ViewKind;
import descent.picture.Walkthrough;
import java.util.Optional;

/**
 * The sizes of the views that stand as strips over and under the panes. A strip has no room of its own to grow into, so it grows
 * with the window.
 *
 * @param height of all that is under the top bar
 */
public record StripSizes(double zoom, double height) {
    private static final double SENTENCE_SCALE = 0.88;
    private static final double SENTENCE_HEIGHT = 50;
    private static final double METHOD_HEIGHT = 72;
    private static final double TALLEST = 96;
    private static final double LARGEST = 1.3;
    private static final double LAPTOP_HEIGHT = 760;

    public double scale(ViewKind kind) {
        double own = kind == ViewKind.SENTENCE ? SENTENCE_SCALE : kind == ViewKind.METHOD ? PaneSizing.LEAST : 1;
        return own * zoom * Math.max(1, Math.min(LARGEST, height / zoom / LAPTOP_HEIGHT));
    }

    /** The input's strips are as high as their views need. */
    public double height(ViewKind kind, Optional<Walkthrough> shown) {
        double natural = kind == ViewKind.SENTENCE
                ? SENTENCE_HEIGHT
                : shown.filter(walkthrough ->
                                kind != ViewKind.METHOD && walkthrough.kinds().contains(kind))
                        .map(walkthrough -> Math.min(
                                TALLEST, walkthrough.view(kind).natural(0).height()))
                        .orElse(METHOD_HEIGHT);
        return natural * scale(kind);
    }
}
