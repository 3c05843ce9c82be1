package descent.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Routes plain keys: to a text field while one has the focus, and to the stepping actions at all other times. */
final class StepKeys {
    private final Scene scene;
    private final List<Action> actions;
    private final BooleanSupplier isSuspended;
    private final Runnable leaveText;

    StepKeys(Scene scene, List<Action> actions, BooleanSupplier isSuspended, Runnable leaveText) {
        this.isSuspended = isSuspended;
        this.scene = scene;
        this.actions = actions;
        this.leaveText = leaveText;
    }

    void install() {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::before);
        // What a text field leaves of these keys must not reach the menus, which show them as shortcuts.
        scene.getRoot()
                .addEventHandler(KeyEvent.KEY_PRESSED, event -> actionFor(event).ifPresent(action -> event.consume()));
    }

    private void before(KeyEvent event) {
        if (Popups.areOpen() || isSuspended.getAsBoolean()) {
            return;
        }
        if (!isTyping()) {
            actionFor(event).ifPresent(action -> {
                action.run();
                event.consume();
            });
        } else if (event.getCode() == KeyCode.ESCAPE) {
            leaveText.run();
            event.consume();
        }
    }

    private Optional<Action> actionFor(KeyEvent event) {
        return actions.stream().filter(action -> action.isOn(event)).findFirst();
    }

    private boolean isTyping() {
        return scene.getFocusOwner() instanceof TextInputControl || scene.getFocusOwner() instanceof GrammarEditor;
    }
}
