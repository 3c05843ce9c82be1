package descent.ui.stepping;

import descent.ui.state.Playback;
import javafx.scene.control.Label;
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
            setVisible(shownStep
                    .filter(now -> now.step() == 0)
                    .flatMap(now -> now.walkthrough().outcome())
                    .isPresent());
        });
    }
}
