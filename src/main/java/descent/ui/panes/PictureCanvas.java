package descent.ui.panes;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Tween;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/** Shows a picture that is laid out in its own pixels, moves to the next one, and outlines what is pointed at. */
public final class PictureCanvas extends Canvas {
    /** A handle shows while the pointer is within this many of its widths. */
    private static final double REACH = 3.5;

    private final PaneContext context;
    private final CanvasSurface surface = new CanvasSurface(this);
    private final Motion motion = new Motion(this::advance);
    private Picture picture = Picture.BLANK;
    private Tween tween = new Tween(picture, picture, Point.ORIGIN);
    private double progress = 1;
    /** Where the handle nearest to the pointer is. */
    private Optional<Rect> handle = Optional.empty();

    public PictureCanvas(PaneContext context) {
        this.context = context;
        context.palette().addListener((property, was, now) -> paint());
        context.pointed().addListener((property, was, now) -> paint());
        addEventHandler(MouseEvent.MOUSE_MOVED, event -> offer(handleNear(event.getX(), event.getY())));
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> offer(Optional.empty()));
    }

    /** The picture that is on show, or that the canvas is moving to. */
    Picture picture() {
        return picture;
    }

    public void cutTo(Picture next) {
        start(next, next, Point.ORIGIN, Duration.ZERO);
    }

    void moveTo(Picture next, Point pan) {
        start(picture, next, pan, context.clock().motion());
    }

    private void start(Picture from, Picture to, Point pan, Duration duration) {

        picture = to;
        handle = Optional.empty();
        tween = new Tween(from, to, pan);
        motion.run(duration);
    }

    private void advance(double fraction) {
        progress = fraction;
        paint();
    }

    private void paint() {
        List<Tween.Pose> frame = new ArrayList<>(tween.at(progress));
        List<Shape> marks = new ArrayList<>();
        handle.ifPresent(ring -> marks.addAll(handleShapes(ring)));
        for (Figure figure : context.pointed().get().map(picture::about).orElse(List.of())) {
            Rect bounds = figure.bounds();
            double outset = bounds.width() < 4 * bounds.height() ? -3 : 0;
            marks.add(new Shape.Box(bounds.inset(outset, outset), 7, Ink.NONE, Stroke.solid(Ink.KEYWORD, 2)));
        }
        if (!marks.isEmpty()) {
            frame.add(new Tween.Pose(Figure.of("marks", 0, Rect.of(Point.ORIGIN, new Size(0, 0)), marks), progress));
        }
        surface.show(frame, context.palette().getValue());
    }

    private Optional<Rect> handleNear(double x, double y) {
        ToDoubleFunction<Rect> distance = ring -> Math.hypot(ring.centreX() - x, ring.centreY() - y) / ring.width();
        return picture.figures().stream()
                .filter(figure -> figure.key().kind().equals("handle"))
                .map(Figure::bounds)
                .filter(ring -> distance.applyAsDouble(ring) < REACH)
                .min(Comparator.comparingDouble(distance));
    }

    private void offer(Optional<Rect> nearest) {
        if (!nearest.equals(handle)) {
            handle = nearest;
            paint();
        }
    }

    /** A minus in a ring, where a click folds a subtree. */
    private static List<Shape> handleShapes(Rect ring) {
        Rect sign = ring.inset(ring.width() / 4, 0);
        return List.of(
                new Shape.Box(ring, ring.width() / 2, Ink.PAPER, Stroke.solid(Ink.EDGE, 1)),
                new Shape.Line(sign.x(), sign.centreY(), sign.right(), sign.centreY(), Stroke.solid(Ink.MUTED, 1.5)));
    }
}
