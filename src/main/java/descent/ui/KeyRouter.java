package descent.ui;

import descent.ui.controls.Action;
import descent.ui.controls.Popups;
import descent.ui.editor.FindBar;
import descent.ui.practice.ExercisePane;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** Routes plain keys: to a text field while one has the focus, and to the stepping actions at all other times. */
final class KeyRouter {
    private final Scene scene;
    private final List<Action> actions;
    private final BooleanSupplier isSuspended;
    private final Runnable leaveText;

    /** Is offered each number key, counting from 0, and says whether it took it. */
    private final IntPredicate picker;

    private boolean mayBeInMenuBar;

    KeyRouter(Scene scene, List<Action> actions, BooleanSupplier isSuspended, Runnable leaveText, IntPredicate picker) {
        this.picker = picker;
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

    /** Gives the actions their keys within that part of the window, although a text field has a use for them too. */
    static void claim(Node part, List<Action> claimants) {
        part.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> claimants.stream()
                        .filter(action -> action.isOn(event))
                        .findFirst()
                        .ifPresent(action -> {
                            event.consume();
                            action.run();
                        }));
    }

    private void before(KeyEvent event) {
        mayBeInMenuBar = event.getCode() == KeyCode.F10 || event.getCode() == KeyCode.ALT || isInMenuBar();
        if (Popups.areOpen() || isSuspended.getAsBoolean() || mayBeInMenuBar || isIn(FindBar.class)) {
            return;
        }
        if (!isTyping() && Action.option(event).stream().anyMatch(picker)) {
            event.consume();
        } else if (!isTyping()) {
            actionFor(event)
                    .filter(action -> !(event.getCode() == KeyCode.SPACE && isInExercise()))
                    .ifPresent(action -> {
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

    /** The menu bar never has the focus. After F10 or Alt it shows that it has the keys by lighting a menu as if pointed at. */
    private boolean isInMenuBar() {
        return mayBeInMenuBar
                && scene.getRoot().lookupAll(".menu-bar .menu-button").stream().anyMatch(Node::isHover);
    }

    /** There Space presses the button that has the focus. */
    private boolean isInExercise() {
        return isIn(ExercisePane.class);
    }

    private boolean isIn(Class<? extends Node> part) {
        return Stream.iterate(scene.getFocusOwner(), Objects::nonNull, Node::getParent)
                .anyMatch(part::isInstance);
    }

    private boolean isTyping() {
        return scene.getFocusOwner() instanceof TextInputControl || scene.getFocusOwner() instanceof CodeArea;
    }
}
