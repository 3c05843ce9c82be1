package descent.ui.input;

import descent.source.Prose;
import descent.ui.controls.Action;
import descent.ui.controls.Tooltips;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Lists the lesson's inputs. */
public final class ExamplesButton extends MenuButton {
    ExamplesButton(Session session, Playback playback, List<Action> actions) {
        super("Examples");
        setId("examples");
        Tooltips.set(this, "The inputs that this lesson lists");
        setMinWidth(USE_PREF_SIZE);
        playback.onNewWalkthrough(walkthrough -> {
            getItems().clear();
            for (String input : session.lessonInputs()) {
                MenuItem item = Action.of(summary(input), () -> session.chooseInput(input))
                        .item();
                item.getStyleClass().add("code");
                getItems().add(item);
            }
            if (!getItems().isEmpty()) {
                getItems().add(new SeparatorMenuItem());
            }
            actions.forEach(action -> getItems()
                    .add(Action.of(action.title(), action::run)
                            .when(action.enabled())
                            .item()));
        });
    }

    /** An input on one short line. */
    public static String summary(String input) {
        return input.isEmpty()
                ? "(the empty input)"
                : Prose.excerpt(input.strip().replaceAll("\\s+", " "));
    }
}
