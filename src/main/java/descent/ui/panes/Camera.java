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
    private static final double LARGEST_FITTED = 1.6;
    private static final double LARGEST = 5;

    private final BooleanProperty following = new SimpleBooleanProperty(true);
    private @Nullable View view;
    private int step;
    private Size window = new Size(1, 1);
    private double base = 1;
    private Point corner = Point.ORIGIN;
    /** The scale that the user zoomed a drawing to. With none, all of it is in view. */
    private Optional<Double> chosen = Optional.empty();

    BooleanProperty following() {
        return following;
    }

    /** @param base the scale of text in this pane */
    void aim(View view, int step, Size window, double base) {
        boolean isOther = !view.equals(this.view);
        this.view = view;
        this.step = step;
        this.window = window;
        this.base = base;
        if (isOther) {
            fit();
        }
        corner = following.get() ? view.follow(step, visible()) : clamped(corner);
    }

    Viewport viewport() {
        return new Viewport(Rect.of(corner, visible()), scale());
    }

    Size extent() {
        return view == null ? visible() : view.extent(step, visible());
    }

    /** By that many pixels. */
    void pan(double dx, double dy) {
        Point before = corner;
        corner = clamped(new Point(corner.x() - dx / scale(), corner.y() - dy / scale()));
        if (zooms() && !corner.equals(before)) {
            following.set(false);
        }
    }

    /** Keeps the point of the drawing that is at that pixel where it is. */
    void zoomTo(double scale, Point pixel) {
        if (zooms()) {
            Point fixed = new Point(corner.x() + pixel.x() / scale(), corner.y() + pixel.y() / scale());
            chosen = Optional.of(Math.max(Math.min(0.3, fitted()), Math.min(LARGEST * base, scale)));
            corner = clamped(new Point(fixed.x() - pixel.x() / scale(), fixed.y() - pixel.y() / scale()));
        }
    }

    void fit() {
        chosen = Optional.empty();
        following.set(true);
    }

    private boolean zooms() {
        return view != null && view.zooms();
    }

    private double scale() {
        return zooms() ? chosen.orElseGet(this::fitted) : base;
    }

    private double fitted() {
        Size whole = view == null ? window : view.natural(step);
        return Math.min(
                LARGEST_FITTED * base, Math.min(window.width() / whole.width(), window.height() / whole.height()));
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
