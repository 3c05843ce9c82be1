package descent.ui.panes;

import descent.picture.drawing.Link;
import descent.picture.drawing.Point;
import descent.ui.controls.Action;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** What the pointer and the keyboard do in a drawn pane: point, click, drag, scroll and zoom. */
final class ViewGestures {
    private static final double KEY_PAN = 60;

    private final ViewPane pane;
    private final PictureCanvas canvas;
    private final PaneContext context;
    private @Nullable Tooltip hint;
    private Point dragged = Point.ORIGIN;

    ViewGestures(ViewPane pane, PictureCanvas canvas, PaneContext context) {
        this.pane = pane;
        this.canvas = canvas;
        this.context = context;
    }

    void install() {

        canvas.setOnMouseMoved(event -> point(linkAt(event)));
        canvas.setOnMouseExited(event -> point(Optional.empty()));
        canvas.setOnMousePressed(event -> {
            dragged = new Point(event.getX(), event.getY());
            pane.requestFocus();
        });
        canvas.setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                pane.pan(event.getX() - dragged.x(), event.getY() - dragged.y());
                dragged = new Point(event.getX(), event.getY());
            }
        });
        canvas.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                linkAt(event).flatMap(Link::click).ifPresent(this::click);
            }
        });
        pane.setOnContextMenuRequested(event -> new ContextMenu(
                        Action.of("Copy as a picture", () -> context.copier().accept(pane.kind()))
                                .item())
                .show(pane.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        canvas.setOnScroll(this::scroll);
        canvas.setOnZoom(event -> pane.zoomAt(event.getZoomFactor(), new Point(event.getX(), event.getY())));
        pane.setOnKeyPressed(this::panByKey);
        // After a step, something else may lie under a pointer that has not moved.
        context.playback().follow(shownStep -> point(Optional.empty()));
    }

    private void click(Link.Click click) {
        if (click instanceof Link.GoTo goTo) {
            context.playback().goTo(goTo.step());
        } else if (click instanceof Link.Run run) {
            context.runner().accept(run.example());
        } else if (click instanceof Link.Pick pick) {
            context.picker().accept(pick.option());
        } else if (click instanceof Link.Fold fold) {
            point(Optional.empty());
            pane.fold(fold);
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown()) {
            pane.zoomAt(Math.pow(1.005, event.getDeltaY()), new Point(event.getX(), event.getY()));
        } else {
            pane.pan(event.getDeltaX(), event.getDeltaY());
        }
        point(Optional.empty());
        event.consume();
    }

    private void panByKey(KeyEvent event) {
        if (event.isShiftDown() && !event.isShortcutDown() && event.getCode().isArrowKey()) {
            KeyCode key = event.getCode();
            pane.pan(
                    key == KeyCode.LEFT ? KEY_PAN : key == KeyCode.RIGHT ? -KEY_PAN : 0,
                    key == KeyCode.UP ? KEY_PAN : key == KeyCode.DOWN ? -KEY_PAN : 0);
            event.consume();
        }
    }

    private void point(Optional<Link> link) {
        context.point(link.map(Link::subject));
        canvas.setCursor(link.flatMap(Link::click).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        String text = link.map(Link::hint).orElse("");
        if (!text.equals(hint == null ? "" : hint.getText())) {
            Tooltip shown = hint();
            shown.hide();
            shown.setText(text);
            if (text.isEmpty()) {
                Tooltip.uninstall(canvas, shown);
            } else {
                Tooltip.install(canvas, shown);
            }
        }
    }

    private Tooltip hint() {
        if (hint == null) {
            hint = new Tooltip();
            hint.getStyleClass().add("code");
            hint.setWrapText(true);
            hint.setMaxWidth(700);
            hint.setShowDuration(Duration.INDEFINITE);
        }
        return hint;
    }

    private Optional<Link> linkAt(MouseEvent event) {
        return canvas.picture().linkAt(event.getX(), event.getY());
    }
}
