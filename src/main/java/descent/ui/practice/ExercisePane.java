package descent.ui.practice;

import descent.practice.Feedback;
import descent.ui.controls.CompactScrollPane;
import descent.ui.controls.Labels;
import descent.ui.controls.SheetFrame;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** An exercise that is answered in writing: a task, the work, buttons, and feedback. */
public abstract class ExercisePane extends VBox {

    private final Label task = Labels.wrapping("", "task");
    private final VBox feedback = new VBox();
    private final HBox buttons = new HBox();
    final Label score = new Label();

    ExercisePane() {
        getStyleClass().add("exercise");
        SheetFrame.around(this);
        feedback.setId("feedback");
        CompactScrollPane scroller = new CompactScrollPane();
        scroller.setContent(feedback);
        scroller.setFocusTraversable(false);
        scroller.limitHeight(heightProperty().multiply(0.4));
        score.setId("score");
        buttons.getStyleClass().add("buttons");
        buttons.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(task, buttons, scroller);
        setMinSize(0, 0);
    }

    abstract void check();

    abstract void hint();

    abstract void startAgain();

    abstract void takeFocus();

    final void setWork(Region work) {
        work.setMinHeight(0);
        getChildren().add(1, work);
    }

    final void setTask(String text) {
        task.setText(text);
    }

    final void addButtons(List<Button> controls) {
        buttons.getChildren().addAll(controls);
        buttons.getChildren().add(score);
    }

    final void say(List<Feedback> findings) {
        feedback.getChildren()
                .setAll(findings.stream()
                        .map(finding -> Labels.wrapping(
                                (finding.isRight() ? "✓  " : "✗  ") + finding.message(),
                                "finding",
                                finding.isRight() ? "right" : "wrong"))
                        .toList());
    }

    final void sayPlainly(String text) {
        feedback.getChildren().setAll(Labels.wrapping(text, "finding"));
    }

    /** Shows the hints up to that stage, which counts from 0. */
    final void sayHints(List<String> hints, int stage) {
        feedback.getChildren().clear();
        for (int i = 0; i <= Math.min(stage, hints.size() - 1); i++) {
            String hint = hints.get(i);
            Label label = Labels.wrapping(
                    (hints.size() > 1 ? "Hint " + (i + 1) + " of " + hints.size() + ". " : "") + hint,
                    "finding",
                    "hint");
            if (hint.contains("\n")) {
                label.getStyleClass().add("code");
            }
            feedback.getChildren().add(label);
        }
    }
}
