package descent.ui;

import descent.parser.Outcome;
import descent.picture.Story;
import descent.picture.drawing.Face;
import descent.picture.drawing.Phrase;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The input, the lesson's other inputs, and how the run ends. */
final class InputCard extends VBox {
    private final Session session;
    private final MenuButton examples = new MenuButton("Examples");
    private final Button outcome;

    InputCard(Session session, Playback playback, InputField field, Action keep) {
        this.session = session;
        getStyleClass().addAll("sheet", "input-sheet");
        Label title = new Label("Input");
        title.getStyleClass().add("sheet-title");
        title.setLabelFor(field);
        outcome = Action.of("Go to the end of the run", playback::last).button("");
        examples.setId("examples");
        examples.setTooltip(new Tooltip("The inputs that this lesson lists"));
        List.of(title, examples).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox row = new YieldingRow(title, field, outcome, examples).dropping(examples, title);
        row.getStyleClass().add("input-row");
        getChildren().add(row);
        setMinHeight(USE_PREF_SIZE);
        playback.onNewStory(story -> {
            showOutcome(story.flatMap(Story::outcome));
            listExamples(keep);
        });
        showOutcome(Optional.empty());
    }

    private void showOutcome(Optional<Outcome> end) {
        outcome.setVisible(end.isPresent());
        outcome.setManaged(end.isPresent());
        outcome.getStyleClass().setAll("outcome", end.equals(Optional.of(Outcome.ACCEPTED)) ? "good" : "bad");
        outcome.setText(
                switch (end.orElse(Outcome.ACCEPTED)) {
                    case ACCEPTED -> "✓ Accepted";
                    case RECOVERED -> "✗ Recovered";
                    case REJECTED -> "✗ Rejected";
                    case LEFT_RECURSION -> "✗ Never ends";
                    case STEP_LIMIT -> "✗ Too long";
                });
        outcome.setAccessibleText(outcome.getText());
    }

    private void listExamples(Action keep) {
        examples.getItems().clear();
        for (String input : session.lessonInputs()) {
            MenuItem item =
                    Action.of(summary(input), () -> session.chooseInput(input)).item();
            item.getStyleClass().add("code");
            examples.getItems().add(item);
        }
        if (!examples.getItems().isEmpty()) {
            examples.getItems().add(new SeparatorMenuItem());
        }
        examples.getItems().add(keep.item());
    }

    /** An input on one short line. */
    static String summary(String input) {
        return input.isEmpty()
                ? "(the empty input)"
                : Phrase.code(input.strip().replaceAll("\\s+", " "))
                        .clipped(48 * Face.MONO.width(" ", 1), 1)
                        .plain();
    }
}
