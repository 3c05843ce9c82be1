package descent.ui.input;

import descent.ui.controls.Action;
import descent.ui.controls.Labels;
import descent.ui.controls.OverflowRow;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.ShownStep;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;

/** A short input in its field, with how the run ends and the lesson's other inputs. */
public final class InputRow extends StackPane {
    public InputRow(Session session, Playback playback, RunOutcome outcome, InputField field, List<Action> ofExamples) {
        Label title = Labels.title("Input");
        title.setLabelFor(field);
        title.setMinWidth(USE_PREF_SIZE);
        MenuButton examples = new ExamplesButton(session, playback, ofExamples);
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox row = new OverflowRow(title, field, outcome.button(), examples).dropping(examples, title);
        row.getStyleClass().add("input-row");
        getChildren().add(row);
        playback.follow(shownStep -> shownStep
                .filter(ShownStep::isAtEnd)
                .flatMap(now -> outcome.mistake())
                .ifPresent(field::point));
    }
}
