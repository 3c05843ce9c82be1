package descent.ui.panes;

import descent.picture.View;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Which part of a view a pane shows, and how large. It follows the current item until the user pans a drawing. */
final class Camera {
    /** Left to itself, the camera keeps a drawing between these scales: readable, but not comic. */
    private static final double SMALLEST_AUTOMATIC = 0.7;

    private static final double LARGEST_AUTOMATIC = 1.6;
    private static final double LARGEST = 5;

    private final BooleanProperty following = new SimpleBooleanProperty(true);
    private @Nullable View view;
    private int step;
    private Size window = new Size(1, 1);
    private double base = 1;
    private Point corner = Point.ORIGIN;

    /** The scale that the user zoomed to, if any. */
    private Optional<Double> chosen = Optional.empty();

    private boolean fitsAll;
    private double smallest = SMALLEST_AUTOMATIC;

    /** From now on a drawing is followed, and never made smaller than text. */
    void neverShrink() {
        smallest = 1;
    }

    BooleanProperty following() {
        return following;
    }

    /** @param base the scale of text in this pane */
    void aim(View view, int step, Size window, double base) {
        if (!view.equals(this.view)) {
            chosen = Optional.empty();
            fitsAll = false;
            following.set(true);
        }
        this.view = view;
        this.step = step;
        this.window = window;
        this.base = base;
        corner = following.get() ? view.follow(step, visible()) : clamped(corner);
    }

    Viewport viewport() {
        return new Viewport(Rect.of(corner, visible()), scale());
    }

    Size extent() {
        return view == null ? visible() : view.extent(step, visible().width());
    }

    /** By that many pixels. */
    void pan(double dx, double dy) {
        Point before = corner;
        scrollTo(new Point(corner.x() - dx / scale(), corner.y() - dy / scale()));
        if (zooms() && !corner.equals(before)) {
            following.set(false);
        }
    }

    void scrollTo(Point wanted) {
        corner = clamped(wanted);
    }

    /** Keeps the point of the drawing that is at that pixel where it is. */
    void zoom(double factor, Point pixel) {
        if (view != null && view.zooms()) {
            Point fixed = new Point(corner.x() + pixel.x() / scale(), corner.y() + pixel.y() / scale());
            double least = Math.min(0.3, view.fit(window, 0, 1));
            chosen = Optional.of(Math.max(least, Math.min(LARGEST * base, scale() * factor)));
            fitsAll = false;
            scrollTo(new Point(fixed.x() - pixel.x() / scale(), fixed.y() - pixel.y() / scale()));
        }
    }

    void fit() {
        chosen = Optional.empty();
        fitsAll = true;
        following.set(true);
    }

    boolean zooms() {
        return view != null && view.zooms();
    }

    private double scale() {
        if (view == null || !view.zooms()) {
            return base;
        }
        return chosen.isPresent()
                ? chosen.get()
                : view.fit(window, fitsAll ? 0 : smallest * base, LARGEST_AUTOMATIC * base);
    }

    private Size visible() {
        return window.times(1 / scale());
    }

    /** A list scrolls to its ends; a drawing can be dragged until its edge is in the middle of the pane. */
    private Point clamped(Point wanted) {
        Size extent = extent();
        Size visible = visible();
        Size beyond = visible.times(zooms() ? 0.5 : 0);
        double spareWidth = extent.width() - visible.width();
        double spareHeight = extent.height() - visible.height();
        return new Point(
                Math.max(
                        Math.min(-beyond.width(), zooms() ? spareWidth : 0),
                        Math.min(wanted.x(), spareWidth + beyond.width())),
                Math.max(-beyond.height(), Math.min(wanted.y(), Math.max(0, spareHeight + beyond.height()))));
    }
}
