package descent.ui.stepping;

import descent.picture.Walkthrough;
import descent.ui.state.Playback;
import descent.ui.state.ShownStep;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The lesson's note, in the room that the tree has yet to grow into. It leaves with the first step. */
public final class LessonNote extends VBox {
    public LessonNote(Playback playback) {
        Label note = new Label();
        note.setWrapText(true);
        Label hint = new Label("Press → to step, or Space to play.");
        hint.getStyleClass().add("detail");
        hint.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(note, hint);
        getStyleClass().add("lesson-note");
        setMaxHeight(USE_PREF_SIZE);
        setMinSize(0, 0);
        setMouseTransparent(true);
        playback.follow(shownStep -> {
            String text = shownStep
                    .map(now -> now.walkthrough().parser().lesson().note())
                    .orElse("");
            note.setText(text);
            note.setManaged(!text.isEmpty());
            Optional<Walkthrough> fresh =
                    shownStep.filter(now -> now.step() == 0).map(ShownStep::walkthrough);
            boolean isAskedFor = fresh.filter(Walkthrough::isAskedFor).isPresent();
            setVisible((isAskedFor && !text.isEmpty())
                    || fresh.flatMap(Walkthrough::outcome).isPresent());
            // Other views have something to show from the start, at the top.
            StackPane.setAlignment(this, isAskedFor ? Pos.BOTTOM_CENTER : Pos.CENTER);
        });
    }
}
