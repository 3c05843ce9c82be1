package descent.ui.panes;

import descent.picture.View;
import descent.picture.ViewKind;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Size;
import descent.picture.drawing.ViewTransform;
import descent.picture.drawing.Viewport;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;

/** Shows one view of the step on show. The canvas is as large as the pane, never as large as the view. */
public final class ViewPane extends Region {
    private static final double BAR = 6;
    private static final double ZOOM_STEP = 1.25;

    private final PaneContext context;
    private final PictureCanvas canvas;
    private final Camera camera = new Camera();
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final DoubleProperty textScale = new SimpleDoubleProperty(1);
    private ViewKind kind;
    private boolean isCaption;
    private Optional<ShownStep> drawn = Optional.empty();
    private Optional<View> view = Optional.empty();
    private boolean hasBars = true;
    private boolean isPlacingBars;

    private ViewPane(ViewKind kind, PaneContext context) {
        this.kind = kind;
        this.context = context;
        canvas = new PictureCanvas(context);
        down.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(canvas, across, down);
        getStyleClass().add("view-pane");
        setId(kind.key());
        setAccessibleText(kind.title());
        setMinSize(0, 0);
        setPrefSize(100, 100);
        for (ScrollBar bar : List.of(across, down)) {
            bar.setVisible(false);
            bar.valueProperty().addListener((property, was, now) -> barMoved());
        }
        new ViewGestures(this, canvas, context).install();
        textScale.addListener((property, was, now) -> aim());
        sceneProperty().addListener((property, was, now) -> refresh());
        camera.following().addListener((property, was, now) -> {
            if (now) {
                aim();
            }
        });
        context.playback().follow(shownStep -> refresh());
    }

    public static ViewPane of(ViewKind kind, PaneContext context) {
        return new ViewPane(kind, context);
    }

    /** The sentence, for a place that shows the step's number by itself. */
    public static ViewPane caption(PaneContext context) {
        ViewPane pane = new ViewPane(ViewKind.SENTENCE, context);
        pane.isCaption = true;
        return pane;
    }

    /** With no scroll bars, and with drawings kept as large as text. Whoever holds it sets its place. */
    public ViewPane forProjector() {
        hasBars = false;
        camera.neverShrink();
        setManaged(false);
        return this;
    }

    public ViewKind kind() {
        return kind;
    }

    /** For a strip of a fixed height, in the view's units. */
    public ViewPane asStrip(double height) {
        hasBars = false;
        prefHeightProperty().bind(textScale.multiply(height));
        setMinHeight(USE_PREF_SIZE);
        return this;
    }

    public DoubleProperty textScale() {
        return textScale;
    }

    public BooleanProperty following() {
        return camera.following();
    }

    public boolean zooms() {
        return camera.zooms();
    }

    public double scale() {
        return camera.viewport().scale();
    }

    public Picture picture() {
        return canvas.picture();
    }

    void switchTo(ViewKind other) {
        kind = other;
        setId(kind.key());
        setAccessibleText(kind.title());
        drawn = Optional.empty();
        refresh();
    }

    public void pan(double dx, double dy) {
        boolean isTape = kind == ViewKind.TAPE;
        camera.pan(isTape ? dx + dy : dx, isTape ? 0 : dy);
        canvas.cutTo(shoot());
    }

    public void zoomAt(double factor, Point pixel) {
        camera.zoom(factor, pixel);
        canvas.cutTo(shoot());
    }

    public void zoomBy(int notches) {
        camera.zoom(Math.pow(ZOOM_STEP, notches), new Point(getWidth() / 2, getHeight() / 2));
        aim();
    }

    public void fit() {
        camera.fit();
        aim();
    }

    @Override
    protected void layoutChildren() {
        across.resizeRelocate(0, getHeight() - BAR, getWidth() - BAR, BAR);
        down.resizeRelocate(getWidth() - BAR, 0, BAR, getHeight() - 2);
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            aim();
        }
    }

    /** Another step of the same walkthrough is animated; anything else is a cut. A pane that is hidden draws nothing. */
    private void refresh() {
        Optional<ShownStep> shownStep = getScene() == null
                ? Optional.empty()
                : context.playback().shownStep().get();
        boolean isSameWalkthrough = shownStep.isPresent()
                && shownStep.map(ShownStep::walkthrough).equals(drawn.map(ShownStep::walkthrough));
        drawn = shownStep;
        if (isSameWalkthrough) {
            ViewTransform before = camera.viewport().onto(0, 0);
            aimCamera();
            ViewTransform after = camera.viewport().onto(0, 0);
            Point pan = new Point(after.dx() - before.dx(), after.dy() - before.dy());
            boolean isNear = Math.abs(pan.x()) < getWidth() && Math.abs(pan.y()) < getHeight();
            canvas.moveTo(shoot(), camera.zooms() && isNear ? pan : Point.ORIGIN);
        } else {
            view = shownStep
                    .map(ShownStep::walkthrough)
                    .filter(walkthrough -> walkthrough.kinds().contains(kind))
                    .map(walkthrough -> isCaption ? walkthrough.caption() : walkthrough.view(kind));
            aim();
        }
    }

    private void aim() {
        aimCamera();
        canvas.cutTo(shoot());
    }

    private void aimCamera() {
        Size window = new Size(getWidth(), getHeight()).max(new Size(1, 1));
        view.ifPresent(shown -> camera.aim(shown, step(), window, textScale.get()));
    }

    private Picture shoot() {
        Viewport viewport = camera.viewport();
        Size extent = camera.extent();
        isPlacingBars = true;
        place(across, viewport.area().x(), viewport.area().width(), extent.width());
        place(down, viewport.area().y(), viewport.area().height(), extent.height());
        isPlacingBars = false;
        return view.filter(shown -> getWidth() > 0 && getHeight() > 0)
                .map(shown -> shown.draw(step(), viewport).placed(viewport.onto(0, 0)))
                .orElse(Picture.BLANK);
    }

    private void place(ScrollBar bar, double offset, double visible, double whole) {
        bar.setVisible(hasBars && view.isPresent() && whole > visible + 0.5);
        bar.setMax(Math.max(0, whole - visible));
        bar.setVisibleAmount(bar.getMax() * Math.min(1, visible / whole));
        bar.setBlockIncrement(visible * 0.8);
        bar.setUnitIncrement(2 * View.TEXT);
        bar.setValue(Math.max(0, Math.min(bar.getMax(), offset)));
    }

    private void barMoved() {
        if (!isPlacingBars) {
            Viewport viewport = camera.viewport();
            double dx = across.isVisible() ? viewport.area().x() - across.getValue() : 0;
            double dy = down.isVisible() ? viewport.area().y() - down.getValue() : 0;
            pan(dx * viewport.scale(), dy * viewport.scale());
        }
    }

    private int step() {
        return drawn.map(ShownStep::step).orElse(0);
    }
}
