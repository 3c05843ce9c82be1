package descent.ui.lecture.show;

import descent.lecture.Place;
import descent.ui.panes.PlaceView;
import descent.ui.state.Settings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The windows of a presentation, for one seating of the screens. It shows a place and owns none, so it can be replaced at any time. */
final class ShowStage {
    final WhatIfField whatIf;

    private final PlaceView slide;
    private final Region blank = new Region();
    private final Optional<SpeakerView> speaker;
    private final List<ShowWindow> windows = new ArrayList<>();

    ShowStage(
            Stage home,
            Screens.Seating seating,
            Settings settings,
            Consumer<UnaryOperator<Place>> mover,
            Consumer<String> onTyped,
            Supplier<Instant> start,
            List<Button> buttons) {
        whatIf = new WhatIfField(onTyped);
        slide = new PlaceView(false, settings, mover);
        slide.setId("projected");
        blank.setId("blank");
        speaker = seating.speaker().map(screen -> new SpeakerView(settings, mover, start, buttons));
        StackPane projected = new StackPane(slide, blank);
        projected.getStyleClass().add("presentation");
        StackPane own = speaker.map(StackPane::new).orElse(projected);
        own.getChildren().add(whatIf);
        seating.slides().ifPresent(screen -> windows.add(new ShowWindow(home, screen, projected, "Slides")));
        seating.speaker().ifPresent(screen -> windows.add(new ShowWindow(home, screen, own, "Speaker")));
    }

    /** Each window hands on its keys, whichever has the focus. */
    void open(Consumer<KeyEvent> onKey, Runnable onClose) {
        for (ShowWindow window : windows) {
            window.stage.addEventFilter(KeyEvent.ANY, onKey::accept);
            window.stage.setOnCloseRequest(event -> onClose.run());
            window.open();
        }
    }

    /** The one that the speaker looks at. */
    ShowWindow own() {
        return windows.get(windows.size() - 1);
    }

    void show(Place place, boolean isBlank) {
        slide.show(Optional.of(place));
        blank.setVisible(isBlank);
        speaker.ifPresent(view -> view.show(place, isBlank));
    }

    void close() {
        windows.forEach(ShowWindow::close);
    }
}
