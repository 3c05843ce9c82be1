package descent.ui.lecture.show;

import descent.lecture.Place;
import descent.ui.controls.Labels;
import descent.ui.panes.PageView;
import descent.ui.panes.PlaceView;
import descent.ui.state.Settings;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;

/** What the speaker sees: the page on show, the next one, the notes and the time. */
final class SpeakerView extends BorderPane {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private final Settings settings;
    private final PlaceView current;
    private final PageView next = new PageView(true);
    private final Label nextCaption = new Label();
    private final Label notes = Labels.wrapping("");
    private final ScrollPane notesPane = new ScrollPane(notes);
    private final Label position = new Label();
    private final Label clock = new Label();

    SpeakerView(
            Settings settings, Consumer<UnaryOperator<Place>> mover, Supplier<Instant> start, List<Button> buttons) {
        this.settings = settings;
        current = new PlaceView(true, settings, mover);
        next.setId("coming-page");
        notes.setId("speaker-notes");
        clock.setId("clock");
        notesPane.setFitToWidth(true);
        VBox.setVgrow(next, Priority.ALWAYS);
        GridPane grid = new GridPane();
        grid.add(current, 0, 0);
        grid.add(new VBox(nextCaption, next), 1, 0);
        grid.add(notesPane, 0, 1, 2, 1);
        for (int percent : List.of(60, 40)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            grid.getColumnConstraints().add(column);
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(percent > 50 ? 70 : 30);
            grid.getRowConstraints().add(row);
        }
        grid.getStyleClass().add("pages");
        position.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(position, Priority.ALWAYS);
        HBox controls = new HBox();
        buttons.forEach(button -> button.setFocusTraversable(false));
        controls.getChildren().addAll(buttons);
        controls.getStyleClass().add("controls");
        getStyleClass().add("speaker");
        setTop(new HBox(position, clock));
        setCenter(grid);
        setBottom(controls);
        Timeline ticks = new Timeline(
                new KeyFrame(Duration.ZERO, event -> tell(start.get())), new KeyFrame(Duration.seconds(1)));
        ticks.setCycleCount(Animation.INDEFINITE);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .addListener((property, was, now) -> {
                    if (Boolean.TRUE.equals(now)) {
                        ticks.play();
                    } else {
                        ticks.stop();
                    }
                });
    }

    void show(Place place, boolean isBlank) {
        current.show(Optional.of(place));
        current.setOpacity(isBlank ? 0.3 : 1);
        Place coming = place.forward();
        next.show(
                place.isLast() ? Optional.empty() : Optional.of(coming.shown()),
                settings.palette().get());
        nextCaption.setText(
                place.isLast()
                        ? "This is the last page."
                        : coming.partIndex() == place.partIndex() ? "Next step" : "Next slide");
        position.setText(place.position() + (isBlank ? ". The class sees a blank screen." : ""));
        if (!notes.getText().equals(place.slide().notes())) {
            notes.setText(place.slide().notes());
            notesPane.setVvalue(0);
        }
    }

    private void tell(Instant start) {
        long seconds = Instant.now().getEpochSecond() - start.getEpochSecond();
        clock.setText(String.format(
                Locale.ROOT,
                "%d:%02d gone    %s",
                seconds / 60,
                seconds % 60,
                TIME.format(LocalTime.now(ZoneId.systemDefault()))));
    }
}
