package descent.ui.panes;

import descent.grammar.ViewKind;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Size;
import descent.picture.drawing.ViewTransform;
import descent.picture.drawing.Viewport;
import descent.picture.words.ViewText;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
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
    /** Whether a drawing is shown with nothing folded, under the user's camera. */
    private final BooleanProperty whole = new SimpleBooleanProperty();

    private ViewKind kind;
    private PaneSizing sizing;
    private TreeFolds folds = TreeFolds.NONE;
    private Optional<ShownStep> drawn = Optional.empty();
    private Optional<PaneSizing.Choice> choice = Optional.empty();
    private boolean hasBars = true;
    private boolean isPlacingBars;

    public ViewPane(ViewKind kind, PaneSizing sizing, PaneContext context) {
        this.kind = kind;
        this.sizing = sizing;
        this.context = context;
        canvas = new PictureCanvas(context);
        down.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(canvas, across, down);
        getStyleClass().add("view-pane");
        setId(kind.key());
        setAccessibleText(kind.title());
        setAccessibleRole(AccessibleRole.TEXT);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        for (ScrollBar bar : List.of(across, down)) {
            bar.setVisible(false);
            bar.valueProperty().addListener((property, was, now) -> barMoved());
        }
        new ViewGestures(this, canvas, context).install();
        sceneProperty().addListener((property, was, now) -> refresh());
        whole.addListener((property, was, now) -> refit());
        camera.following().addListener((property, was, now) -> {
            if (now) {
                aim();
            }
        });
        context.playback().follow(shownStep -> refresh());
    }

    public ViewPane withoutBars() {
        hasBars = false;
        return this;
    }

    public ViewKind kind() {
        return kind;
    }

    public BooleanProperty following() {
        return camera.following();
    }

    public BooleanProperty whole() {
        return whole;
    }

    public boolean showsDrawing() {
        return view().filter(View::zooms).isPresent();
    }

    public double scale() {
        return camera.viewport().scale();
    }

    public Picture picture() {
        return canvas.picture();
    }

    /** What it shows, as lines to be read aloud. */
    public String asText() {
        if (kind == ViewKind.SENTENCE) {
            return drawn.map(shown -> shown.walkthrough().sentence(shown.step()).plain())
                    .orElse("");
        }
        return view().map(view -> ViewText.of(view, step(), picture())).orElse("");
    }

    /** The text is made only when a screen reader asks for it. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.HELP ? asText() : super.queryAccessibleAttribute(attribute, parameters);
    }

    public void size(PaneSizing other) {
        sizing = other;
        refit();
    }

    /** Chooses the form anew, since something that the choice depends on has changed. */
    public void refit() {
        choose();
        aim();
    }

    void switchTo(ViewKind other) {
        kind = other;
        setId(kind.key());
        setAccessibleText(kind.title());
        drawn = Optional.empty();
        choice = Optional.empty();
        whole.set(false);
        refresh();
    }

    public void pan(double dx, double dy) {
        boolean isTape = kind == ViewKind.TAPE;
        camera.pan(isTape ? dx + dy : dx, isTape ? 0 : dy);
        canvas.cutTo(shoot());
    }

    /** Zooming leaves the fitted form for the whole drawing. */
    public void zoomAt(double factor, Point pixel) {
        if (showsDrawing()) {
            double scale = scale() * factor;
            whole.set(true);
            camera.zoomTo(scale, pixel);
            canvas.cutTo(shoot());
        }
    }

    public void zoomBy(int notches) {
        zoomAt(Math.pow(ZOOM_STEP, notches), new Point(getWidth() / 2, getHeight() / 2));
        aim();
    }

    /** All of a drawing, however small. */
    public void fit() {
        whole.set(true);
        camera.fit();
        aim();
    }

    /** Back to the form that the pane would choose, with nothing folded by hand. */
    public void foldAsNeeded() {
        folds = TreeFolds.NONE;
        whole.set(false);
        refit();
    }

    void fold(Link.Fold click) {
        Picture before = picture();
        folds = folds.after(click, step());
        whole.set(false);
        choose();
        aimCamera();
        canvas.cutTo(before);
        canvas.moveTo(shoot(), Point.ORIGIN);
    }

    @Override
    protected void layoutChildren() {
        across.resizeRelocate(0, getHeight() - BAR, getWidth() - BAR, BAR);
        down.resizeRelocate(getWidth() - BAR, 0, BAR, getHeight() - 2);
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            refit();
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
            canvas.moveTo(shoot(), whole.get() && isNear ? pan : Point.ORIGIN);
        } else {
            folds = TreeFolds.NONE;
            refit();
        }
    }

    private Optional<View> view() {
        return drawn.map(ShownStep::walkthrough)
                .filter(walkthrough -> walkthrough.kinds().contains(kind))
                .map(walkthrough -> walkthrough.view(kind));
    }

    private void choose() {
        choice = view().filter(any -> getWidth() > 0 && getHeight() > 0).map(view -> {
            PaneSizing.Choice fitted = sizing.choose(kind, view, new Size(getWidth(), getHeight()), folds);
            return whole.get() && view.zooms() ? new PaneSizing.Choice(view, fitted.scale()) : fitted;
        });
    }

    private void aim() {
        aimCamera();
        canvas.cutTo(shoot());
    }

    private void aimCamera() {
        choice.ifPresent(chosen -> camera.aim(
                chosen.form(), step(), new Size(getWidth(), getHeight()).max(new Size(1, 1)), chosen.scale()));
    }

    private Picture shoot() {
        if (choice.isEmpty()) {
            List.of(across, down).forEach(bar -> bar.setVisible(false));
            return Picture.BLANK;
        }
        Viewport viewport = camera.viewport();
        Size extent = camera.extent();
        isPlacingBars = true;
        place(across, viewport.area().x(), viewport.area().width(), extent.width());
        place(down, viewport.area().y(), viewport.area().height(), extent.height());
        isPlacingBars = false;
        return choice.get().form().draw(step(), viewport).placed(viewport.onto(0, 0));
    }

    private void place(ScrollBar bar, double offset, double visible, double all) {
        bar.setVisible(hasBars && all > visible + 0.5);
        bar.setMax(Math.max(0, all - visible));
        bar.setVisibleAmount(bar.getMax() * Math.min(1, visible / all));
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
