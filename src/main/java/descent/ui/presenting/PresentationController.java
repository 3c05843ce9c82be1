package descent.ui.presenting;

import descent.grammar.ViewKind;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.help.ShortcutsDialog;
import descent.ui.panes.PaneContext;
import descent.ui.state.Mode;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.stepping.StepActions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Enters and leaves presenting, and answers the keys of a clicker and a lectern while it lasts. */
public final class PresentationController {
    private final Stage stage;
    private final StackPane layers;
    private final Session session;
    private final Playback playback;
    private final Dialogs dialogs;
    private final PaneContext context;
    private final List<Action> keys;
    private Optional<Node> desk = Optional.empty();
    private @Nullable PresentationScreen made;
    private Runnable onLeave = () -> {};

    public PresentationController(
            Stage stage,
            StackPane layers,
            Session session,
            PaneContext context,
            StepActions stepActions,
            Dialogs dialogs) {
        this.stage = stage;
        this.layers = layers;
        this.session = session;
        this.playback = context.playback();
        this.dialogs = dialogs;
        this.context = context;
        Runnable blank = () -> {
            playback.goTo(playback.step());
            screen().blanked().set(true);
        };
        keys = List.of(
                Action.of("Blank the screen; any key brings it back", "B", blank),
                Action.of("The same", "Period", blank),
                Action.of("Change the step size", "S", this::cycleStepSize),
                Action.of("Run to a token, a rule or the error", "R", () -> Platform.runLater(stepActions.runTo::run)),
                Action.of("Run to the error", "E", stepActions.runToError.effect()),
                Action.of("Edit the input; Enter finishes", "I", () -> {}),
                Action.of("The lesson's next input", "N", () -> cycleInput(1)),
                Action.of("Its previous input", "P", () -> cycleInput(-1)),
                Action.of(
                        "The next layout; some have no number",
                        "L",
                        () -> screen().next().ifPresent(dialogs::toast)),
                Action.of("The next mode", "M", this::cycleMode),
                Action.of("Its next way of working", "W", this::cycleVariant),
                Action.of("These keys", "H", () -> dialogs.show(ShortcutsDialog.of(List.of(), shortcuts()))),
                Action.of("Stop presenting", "Esc", this::leave));
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.fullScreenProperty().addListener((property, was, now) -> {
            if (!now) {
                leave();
            }
        });
    }

    public boolean isPresenting() {
        return desk.isPresent();
    }

    public boolean isBlanked() {
        return isPresenting() && screen().blanked().get();
    }

    public void takeFocus() {
        screen().requestFocus();
    }

    /** It starts on a layout with one of those views, if there is one. */
    public void present(Set<ViewKind> wanted, Runnable afterwards) {
        if (desk.isEmpty()) {
            onLeave = afterwards;
            screen().prefer(wanted);
            desk = Optional.of(layers.getChildren().set(0, screen()));
            Parent root = stage.getScene().getRoot();
            root.styleProperty()
                    .bind(stage.getScene()
                            .heightProperty()
                            .map(height -> "-fx-font-size: "
                                    + Math.ceil(height.doubleValue() / PresentationScreen.LINES_ON_SCREEN) + "px"));
            stage.setFullScreen(true);
            takeFocus();
            dialogs.toast("H lists the keys. Esc leaves.");
        }
    }

    public List<ShortcutsDialog.Shortcut> shortcuts() {
        List<ShortcutsDialog.Shortcut> shortcuts =
                new ArrayList<>(List.of(new ShortcutsDialog.Shortcut("PgDn, PgUp", "Forward and back, as do → and ←")));
        List<Set<ViewKind>> layouts =
                playback.walkthrough().map(Walkthrough::presentations).orElse(List.of());
        if (session.mode().get() == Mode.QUIZ) {
            shortcuts.add(new ShortcutsDialog.Shortcut("1 to 9", "Pick that answer"));
        }
        if (session.mode().get() == Mode.TOKEN_ARRAY) {
            shortcuts.add(new ShortcutsDialog.Shortcut("0; 1 to 9", "Call getToken(); call peek(k)"));
        }
        layouts.stream()
                .limit(9)
                .filter(any -> layouts.size() > 1 && session.mode().get() != Mode.TOKEN_ARRAY)
                .forEach(layout -> shortcuts.add(new ShortcutsDialog.Shortcut(
                        Integer.toString(layouts.indexOf(layout) + 1), PresentationScreen.name(layout))));
        keys.forEach(action -> shortcuts.add(ShortcutsDialog.Shortcut.of(action)));
        return shortcuts;
    }

    private PresentationScreen screen() {
        if (made == null) {
            PresentationScreen screen = new PresentationScreen(session, context);
            screen.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
            // On the typed key, since the letter would otherwise land in the field that it opens.
            screen.addEventFilter(KeyEvent.KEY_TYPED, event -> {
                if (!(event.getTarget() instanceof TextInputControl)
                        && event.getCharacter().equalsIgnoreCase("i")) {
                    event.consume();
                    screen.editInput();
                }
            });
            screen.setAccessibleRole(AccessibleRole.TEXT);
            screen.accessibleTextProperty()
                    .bind(playback.shownStep()
                            .map(shown -> shown.map(now -> now.walkthrough()
                                            .sentence(now.step())
                                            .plain())
                                    .orElse("")));
            made = screen;
        }
        return made;
    }

    private void leave() {
        Optional<Node> hidden = desk;
        desk = Optional.empty();
        hidden.ifPresent(node -> {
            dialogs.closeAll();
            screen().blanked().set(false);
            layers.getChildren().set(0, node);
            stage.getScene().getRoot().styleProperty().unbind();
            stage.getScene().getRoot().setStyle("");
            stage.setFullScreen(false);
            onLeave.run();
        });
    }

    private void pressed(KeyEvent event) {
        if (isBlanked()) {
            screen().blanked().set(false);
            event.consume();
        } else if (!(event.getTarget() instanceof TextInputControl)) {
            Action.digit(event).stream()
                    .filter(digit -> digit > 0)
                    .forEach(digit -> screen().choose(digit).ifPresent(dialogs::toast));
            keys.stream().filter(action -> action.isOn(event)).findFirst().ifPresent(Action::run);
        }
    }

    private void cycleMode() {
        List<Mode> modes = Mode.TABS;
        session.enterTab(modes.get((modes.indexOf(session.mode().get().tab()) + 1) % modes.size()));
        takeFocus();
        dialogs.toast(session.mode().get().title);
    }

    private void cycleVariant() {
        session.nextVariant();
        takeFocus();
        dialogs.toast(session.mode().get().variantTitle);
    }

    private void cycleStepSize() {
        List<StepSize> sizes = List.of(StepSize.values());
        playback.stepSize().set(sizes.get((sizes.indexOf(playback.stepSize().get()) + 1) % sizes.size()));
        dialogs.toast(playback.stepSize().get().title());
    }

    private void cycleInput(int places) {
        session.cycleInput(places);
        List<String> inputs = session.lessonInputs();
        dialogs.toast(
                inputs.isEmpty()
                        ? "This lesson lists no inputs"
                        : "Input " + (inputs.indexOf(session.input().get()) + 1) + " of " + inputs.size());
    }
}
