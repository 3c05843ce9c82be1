package descent.ui;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Size;
import descent.ui.controls.FilePicker;
import descent.ui.files.FileImport;
import descent.ui.opening.OpeningScreen;
import descent.ui.state.Settings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Opens the window in two stages: at once the lesson, which already steps, and then the controls, built behind it. */
final class WindowStart {
    /** A pulse lays a change out, and the next ones find it painted and on the screen. */
    private static final int PULSES_TO_SHOW = 3;

    private static final long PATIENCE_NANOS = 1_500_000_000L;

    final OpeningScreen screen;
    private final Stage stage;
    private final Settings settings;
    private final StackPane root;
    private final EventHandler<KeyEvent> keys;
    private boolean isCloseWanted;
    private int shownStep;

    WindowStart(Stage stage, Settings settings, Size size) {
        this.stage = stage;
        this.settings = settings;
        screen = new OpeningScreen(settings);
        keys = screen::press;
        root = new StackPane(screen);
        stage.setScene(new Scene(
                root,
                size.width(),
                size.height(),
                Color.web(settings.palette().get().hex(Ink.DESK))));
        stage.setTitle("Descent");
        stage.addEventFilter(KeyEvent.KEY_PRESSED, keys);
        stage.setOnCloseRequest(event -> {
            event.consume();
            isCloseWanted = true;
        });
    }

    /** Builds the rest once the lesson is on the screen, and hands the window over when that has taken its place. */
    void finish(FilePicker picker, Optional<Path> file, Consumer<MainWindow> onReady) {
        afterPulses(PULSES_TO_SHOW, () -> {
            // The base theme comes before Descent's own, and would paint the desk white.
            root.setStyle("-fx-background-color: null");
            MainWindow window = new MainWindow(stage, settings, picker, this::pause);
            Optional<Path> readable = file.filter(path -> screen.showsLesson() || FileImport.canRead(path));
            window.open(readable);
            long patience = System.nanoTime() + PATIENCE_NANOS;
            // With its lesson in it, it is styled and laid out only once.
            whenSettled(window, patience, () -> {
                attach(window);
                afterPulses(2, () -> reveal(window, file.filter(any -> readable.isEmpty()), onReady));
            });
        });
    }

    /** It is laid out and takes the focus, but is not painted. */
    private void attach(MainWindow window) {
        window.content.setOpacity(0);
        root.getChildren().add(0, window.content);
        pause();
        window.takeFocus();
    }

    /** With no lesson on show, a slow grammar is waited for only until then. */
    private void whenSettled(MainWindow window, long deadline, Runnable action) {
        if (window.session().working().get() && (screen.showsLesson() || System.nanoTime() - deadline < 0)) {
            afterPulses(1, () -> whenSettled(window, deadline, action));
        } else {
            Platform.runLater(action);
        }
    }

    /** A file that cannot be read is opened only now, since saying why needs a dialog. */
    private void reveal(MainWindow window, Optional<Path> unopened, Consumer<MainWindow> onReady) {
        window.playback().goTo(screen.step());
        window.content.setOpacity(1);
        root.getChildren().remove(screen);
        stage.removeEventFilter(KeyEvent.KEY_PRESSED, keys);
        unopened.ifPresent(file -> Platform.runLater(() -> window.openFile(file)));
        onReady.accept(window);
        for (KeyEvent key : screen.keptKeys()) {
            Platform.runLater(() -> Objects.requireNonNullElse(stage.getScene().getFocusOwner(), root)
                    .fireEvent(key));
        }
        if (isCloseWanted) {
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        }
    }

    /** Between two parts of the building, the keys that were pressed are answered. */
    private void pause() {
        Platform.runLater(() -> {
            Runnable resume = () -> Platform.exitNestedEventLoop(this, null);
            if (shownStep == screen.step()) {
                resume.run();
            } else {
                shownStep = screen.step();
                afterPulses(PULSES_TO_SHOW, resume);
            }
        });
        Platform.enterNestedEventLoop(this);
    }

    /** A pulse waits for the painting before it only if the scene has changed, so each one changes it unseen. */
    private void afterPulses(int pulses, Runnable action) {
        new AnimationTimer() {
            private int seen;

            @Override
            public void handle(long now) {
                screen.touch();
                if (++seen == pulses) {
                    stop();
                    Platform.runLater(action);
                }
            }
        }.start();
    }
}
