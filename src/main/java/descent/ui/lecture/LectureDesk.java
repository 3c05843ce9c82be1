package descent.ui.lecture;

import descent.ui.controls.Action;
import descent.ui.controls.Card;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.files.FileActions;
import descent.ui.files.FileDrop;
import descent.ui.lecture.show.LectureShow;
import descent.ui.state.Document;
import descent.ui.state.LectureSession;
import descent.ui.state.Settings;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** The window while a lecture is written: the strip of slides, the text and the preview. */
final class LectureDesk extends BorderPane {
    final LectureEditor editor;
    final LectureActions actions;

    private final LecturePreview preview;

    LectureDesk(
            Document document,
            LectureSession session,
            LectureShow show,
            FileActions files,
            FileActions lessonFiles,
            Settings settings,
            Dialogs dialogs) {
        editor = new LectureEditor(document, session, settings.forScreenReader());
        actions = new LectureActions(document, session, editor, show, lessonFiles, dialogs);
        preview = new LecturePreview(session, settings, actions.back, actions.forward);
        SlideStrip strip = new SlideStrip(session, settings, actions::move);
        Card slides = new Card(Labels.title("Slides"), strip)
                .with(
                        actions.newSlide.button(Feather.PLUS),
                        actions.moveUp.button(Feather.ARROW_UP),
                        actions.moveDown.button(Feather.ARROW_DOWN));
        slides.getStyleClass().add("slides");
        Card text = new Card(
                        Labels.title("Text"),
                        new BorderPane(editor.holder, null, null, new ProblemList(session, editor::reveal), null))
                .with(actions.insertPicture.button(Feather.IMAGE));
        SplitPane split = new SplitPane(
                text, new Card(Labels.title("Preview"), preview).with(actions.openScene.button("Open as a lesson")));
        split.setDividerPositions(0.4);
        HBox.setHgrow(split, Priority.ALWAYS);
        HBox desk = new HBox(6, slides, split);
        desk.getStyleClass().add("desk");
        desk.setMinSize(0, 0);
        setMinSize(0, 0);
        setCenter(desk);
        desk.addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed(event, session));
        FileDrop.onDrop(this, dropped -> {
            dropped.stream().filter(LectureActions::isPicture).findFirst().ifPresent(actions::insert);
            dropped.stream()
                    .filter(file -> !LectureActions.isPicture(file))
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> files.open(file)));
        });
    }

    @Override
    public void requestFocus() {
        preview.requestFocus();
    }

    /** A clicker's keys turn the pages wherever the focus is. The arrows do unless they are needed for typing. */
    private void pressed(KeyEvent event, LectureSession session) {
        boolean isTyping = editor.typing().get();
        List<Action> keys = new ArrayList<>(List.of(
                actions.back,
                actions.forward,
                actions.moveUp,
                actions.moveDown,
                Action.of("Present", "Shift+F5", actions.present::run)));
        keys.addAll(
                isTyping
                        ? List.of(Action.of("Leave the text", "Esc", preview::requestFocus))
                        : List.of(
                                Action.of("Back", "Left", actions.back::run),
                                Action.of("Forward", "Right", actions.forward::run),
                                Action.of("First", "Home", () -> session.move(place -> place.atPart(0))),
                                Action.of(
                                        "Last",
                                        "End",
                                        () -> session.move(place -> place.atNumber(Integer.MAX_VALUE)))));
        keys.stream().filter(action -> action.isOn(event)).findFirst().ifPresent(action -> {
            event.consume();
            action.run();
        });
    }
}
