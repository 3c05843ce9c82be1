package descent.ui;

import descent.picture.StepSize;
import descent.picture.Story;
import descent.picture.ViewKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Enters and leaves presenting, and answers the keys of a clicker and a lectern while it lasts. */
final class Presenter {
    private final Stage stage;
    private final StackPane layers;
    private final Session session;
    private final Playback playback;
    private final Dialogs dialogs;
    private final Stagecraft stagecraft;
    private final List<Action> keys;
    private Optional<javafx.scene.Node> desk = Optional.empty();
    private @Nullable Presentation made;
    private Runnable onLeave = () -> {};

    Presenter(Stage stage, StackPane layers, Session session, Stagecraft stagecraft, Steps steps, Dialogs dialogs) {
        this.stage = stage;
        this.layers = layers;
        this.session = session;
        this.playback = stagecraft.playback();
        this.dialogs = dialogs;
        this.stagecraft = stagecraft;
        Runnable blank = () -> {
            playback.goTo(playback.step());
            presentation().blanked().set(true);
        };
        keys = List.of(
                Action.of("Blank the screen; any key brings it back", "B", blank),
                Action.of("The same", "Period", blank),
                Action.of("Change the step size", "S", this::cycleStepSize),
                Action.of("Run to a token, a rule or the error", "R", () -> Platform.runLater(steps.runTo::run)),
                Action.of("Run to the error", "E", steps.runToError.effect()),
                Action.of("Edit the input; Enter finishes", "I", () -> {}),
                Action.of("The lesson's next input", "N", () -> cycleInput(1)),
                Action.of("Its previous input", "P", () -> cycleInput(-1)),
                Action.of("The next mode", "M", this::cycleMode),
                Action.of(
                        "These keys",
                        "H",
                        () -> dialogs.show(new ShortcutSheet(Map.of("While presenting", shortcuts())))),
                Action.of("Stop presenting", "Esc", this::leave));
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.fullScreenProperty().addListener((property, was, now) -> {
            if (!now) {
                leave();
            }
        });
    }

    boolean isPresenting() {
        return desk.isPresent();
    }

    boolean isBlanked() {
        return isPresenting() && presentation().blanked().get();
    }

    void takeFocus() {
        presentation().requestFocus();
    }

    void present(Runnable afterwards) {
        if (desk.isEmpty()) {
            onLeave = afterwards;
            desk = Optional.of(layers.getChildren().set(0, presentation()));
            Parent root = stage.getScene().getRoot();
            root.styleProperty()
                    .bind(stage.getScene()
                            .heightProperty()
                            .map(height -> "-fx-font-size: "
                                    + Math.ceil(height.doubleValue() / Presentation.LINES_ON_SCREEN) + "px"));
            stage.setFullScreen(true);
            takeFocus();
            dialogs.toast("H lists the keys. Esc leaves.");
        }
    }

    List<ShortcutSheet.Shortcut> shortcuts() {
        List<ShortcutSheet.Shortcut> shortcuts =
                new ArrayList<>(List.of(new ShortcutSheet.Shortcut("PgDn, PgUp", "Forward and back, as do → and ←")));
        List<Set<ViewKind>> layouts = playback.story().map(Story::layouts).orElse(List.of());
        if (session.mode().get() == Mode.QUIZ) {
            shortcuts.add(new ShortcutSheet.Shortcut("1 to 9", "Pick that answer"));
        }
        layouts.stream()
                .filter(any -> layouts.size() > 1)
                .forEach(layout -> shortcuts.add(new ShortcutSheet.Shortcut(
                        Integer.toString(layouts.indexOf(layout) + 1), Presentation.name(layout))));
        keys.forEach(action -> shortcuts.add(
                new ShortcutSheet.Shortcut(Action.display(action.key().orElseThrow()), action.title())));
        return shortcuts;
    }

    private Presentation presentation() {
        if (made == null) {
            Presentation presentation = new Presentation(session, stagecraft);
            presentation.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
            // On the typed key, since the letter would otherwise land in the field that it opens.
            presentation.addEventFilter(KeyEvent.KEY_TYPED, event -> {
                if (!(event.getTarget() instanceof TextInputControl)
                        && event.getCharacter().equalsIgnoreCase("i")) {
                    event.consume();
                    presentation.editInput();
                }
            });
            made = presentation;
        }
        return made;
    }

    private void leave() {
        Optional<javafx.scene.Node> hidden = desk;
        desk = Optional.empty();
        hidden.ifPresent(node -> {
            dialogs.closeAll();
            presentation().blanked().set(false);
            layers.getChildren().set(0, node);
            stage.getScene().getRoot().styleProperty().unbind();
            stage.getScene().getRoot().setStyle("");
            stage.setFullScreen(false);
            onLeave.run();
        });
    }

    private void pressed(KeyEvent event) {
        if (isBlanked()) {
            presentation().blanked().set(false);
            event.consume();
        } else if (!(event.getTarget() instanceof TextInputControl)) {
            String name = event.getCode().getName();
            char digit = name.charAt(name.length() - 1);
            if (event.getCode().isDigitKey() && digit != '0') {
                presentation().choose(digit - '0').ifPresent(dialogs::toast);
            }
            keys.stream().filter(action -> action.isOn(event)).findFirst().ifPresent(Action::run);
        }
    }

    private void cycleMode() {
        List<Mode> modes = Mode.TABS;
        session.enter(modes.get((modes.indexOf(session.mode().get().tab()) + 1) % modes.size()));
        takeFocus();
        dialogs.toast(session.mode().get().title);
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
