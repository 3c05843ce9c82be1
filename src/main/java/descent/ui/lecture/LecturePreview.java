package descent.ui.lecture;

import descent.lecture.Place;
import descent.ui.controls.Action;
import descent.ui.controls.Labels;
import descent.ui.panes.PlaceView;
import descent.ui.state.LectureSession;
import descent.ui.state.Settings;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The page that is being worked on, the way to the others, and the speaker's notes on it. */
final class LecturePreview extends VBox {
    private final PlaceView page;
    private final Slider scrubber = new Slider();
    private final Label position = new Label();
    private final Label notes = Labels.wrapping("", "detail");
    private boolean isFollowing;

    LecturePreview(LectureSession session, Settings settings, Action back, Action forward) {
        page = new PlaceView(true, settings, session::move);
        page.setId("lecture-page");
        page.setFocusTraversable(true);
        page.setOnMousePressed(event -> page.requestFocus());
        setVgrow(page, Priority.ALWAYS);
        scrubber.setAccessibleText("Page");
        scrubber.valueProperty().addListener((property, was, now) -> {
            if (!isFollowing) {
                session.move(place -> place.atNumber((int) Math.round(now.doubleValue())));
            }
        });
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        position.setId("lecture-position");
        position.setMinWidth(USE_PREF_SIZE);
        HBox controls =
                new HBox(back.button(Feather.CHEVRON_LEFT), forward.button(Feather.CHEVRON_RIGHT), scrubber, position);
        controls.getStyleClass().add("controls");
        ScrollPane scroll = new ScrollPane(notes);
        scroll.setFitToWidth(true);
        scroll.getStyleClass().add("speaker-notes");
        getStyleClass().add("lecture-preview");
        getChildren().addAll(page, controls, scroll);
        session.place().addListener((property, was, now) -> show(now, session));
        session.pages().addListener((property, was, now) -> show(session.place().get(), session));
        settings.palette()
                .addListener((property, was, now) -> page.show(session.place().get()));
        show(session.place().get(), session);
    }

    @Override
    public void requestFocus() {
        page.requestFocus();
    }

    private void show(Optional<Place> place, LectureSession session) {
        page.show(place);
        position.setText(
                place.map(Place::position).orElse(session.pages().get().isPresent() ? "No slides" : "Reading…"));
        notes.setText(place.map(now -> now.slide().notes().isEmpty()
                        ? "For a note that only you see, write <!-- a comment --> on this slide."
                        : now.slide().notes())
                .orElse("# starts a title slide, and ## any other."));
        isFollowing = true;
        scrubber.setMax(place.map(now -> now.pages().count() - 1).orElse(0));
        scrubber.setValue(place.map(Place::number).orElse(0));
        isFollowing = false;
    }
}
