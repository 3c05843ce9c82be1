package descent.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/**
 * A dialog drawn inside the main window. A window of its own would not follow the zoom, and on Linux it throws its owner
 * out of full screen.
 */
public class Modal extends BorderPane {
    private final HBox buttons = new HBox();
    private Optional<Button> usual = Optional.empty();
    private Runnable onClose = () -> {};
    private Node focus = this;

    public Modal(String title) {
        Label heading = Labels.wrapping(title, "modal-title");
        getStyleClass().add("modal");
        buttons.getStyleClass().add("modal-buttons");
        setTop(heading);
        setBottom(buttons);
        setMinSize(0, 0);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.DIALOG);
        setAccessibleText(title);
        addEventFilter(KeyEvent.KEY_PRESSED, this::answerByKey);
        // The menus' shortcuts must not act on the window behind.
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() != KeyCode.TAB) {
                event.consume();
            }
        });
    }

    public final Button button(String text, Runnable effect) {
        Button button = new Button(text);
        button.setOnAction(event -> effect.run());
        button.setMinWidth(USE_PREF_SIZE);
        buttons.getChildren().add(button);
        return button;
    }

    /** The button that Enter presses. It has the focus at first, unless {@link #focusOn} says otherwise. */
    public final Button usualButton(String text, Runnable effect) {
        Button button = button(text, effect);
        button.getStyleClass().add(Styles.ACCENT);
        usual = Optional.of(button);
        focus = button;
        return button;
    }

    public final void focusOn(Node control) {
        focus = control;
    }

    /** Puts something in the row of buttons, to their left. */
    public final void beside(Region extra) {
        HBox.setHgrow(extra, Priority.ALWAYS);
        extra.setMaxWidth(Double.MAX_VALUE);
        buttons.getChildren().add(0, extra);
    }

    final void opened(Runnable closer) {
        onClose = closer;
        applyCss();
        focus.requestFocus();
    }

    public void close() {
        Runnable closer = onClose;
        onClose = () -> {};
        closer.run();
    }

    /** Wrapped text is as high as the dialog's own width makes it. */
    @Override
    protected double computePrefHeight(double width) {
        return super.computePrefHeight(prefWidth(-1));
    }

    /** What Esc does. */
    protected void dismiss() {
        close();
    }

    /** Whether the control that has the focus needs this Enter for itself. */
    protected boolean leavesEnterToControl(KeyEvent event) {
        return false;
    }

    private void answerByKey(KeyEvent event) {
        if (Popups.areOpen()) {
            return;
        }
        if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            dismiss();
        } else if (event.getCode() == KeyCode.ENTER && !leavesEnterToControl(event)) {
            event.consume();
            (event.getTarget() instanceof Button focused ? Optional.of(focused) : usual).ifPresent(Button::fire);
        }
    }
}
