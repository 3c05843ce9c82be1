package descent.ui;

import descent.parser.trace.Trace;
import descent.picture.drawing.Figure;
import descent.picture.parse.ParseWalkthrough;
import descent.ui.controls.FilePicker;
import descent.ui.editor.GrammarEditor;
import descent.ui.panes.ViewPane;
import descent.ui.state.Settings;
import descent.ui.state.ShownStep;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** A main window of its own for each test, with what a user does to it. */
abstract class Journey extends ApplicationTest {
    @TempDir
    Path folder;

    /** What the file dialogs will answer. */
    final Queue<Path> picks = new ArrayDeque<>();

    Stage stage;
    MainWindow window;
    Settings settings;

    @Override
    public void start(Stage unused) {
        stage = new Stage();
        settings = new Settings(folder.resolve("settings.properties"));
        settings.reducedMotion().set(true);
        stage.setScene(new Scene(new StackPane(), 1366, 740));
        window = new MainWindow(
                stage,
                settings,
                new FilePicker() {
                    @Override
                    public Optional<Path> toOpen(String title, boolean isGrammar) {
                        return Optional.ofNullable(picks.poll());
                    }

                    @Override
                    public Optional<Path> toSave(String title, String suggestedName) {
                        return Optional.ofNullable(picks.poll());
                    }
                },
                () -> {});
        ((StackPane) stage.getScene().getRoot()).getChildren().add(window.content);
        stage.show();
        window.open(Optional.empty());
        window.takeFocus();
        window.offerRecovery();
        stage.requestFocus();
    }

    @BeforeEach
    void waitForTheLesson() {
        await(() -> window.playback().walkthrough().isPresent());
    }

    @AfterEach
    void closeEverything() {
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    }

    /** Closes the window, and opens another on what is in the folder. */
    void restart() {
        closeEverything();
        interact(() -> start(stage));
    }

    /** Waits until the condition holds on the UI thread. */
    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    30,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException never) {
            throw new AssertionError("The window never got there", never);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    void setGrammar(String text) {
        interact(() -> editor().replaceText(text));
    }

    GrammarEditor editor() {
        return lookup("#editor").queryAs(GrammarEditor.class);
    }

    ViewPane pane(String id) {
        return lookup("#" + id).queryAs(ViewPane.class);
    }

    String text(String query) {
        return lookup(query).queryAs(Labeled.class).getText();
    }

    String sentence() {
        return pane("sentence").getAccessibleText();
    }

    Trace trace() {
        return window.playback()
                .shownStep()
                .get()
                .map(ShownStep::walkthrough)
                .filter(ParseWalkthrough.class::isInstance)
                .map(ParseWalkthrough.class::cast)
                .orElseThrow()
                .trace();
    }

    int step() {
        return window.playback().step();
    }

    void clickFigure(String paneId, String kind, long index) {
        ViewPane pane = pane(paneId);
        Figure figure = pane.picture().figures().stream()
                .filter(f -> f.key().equals(new Figure.Key(kind, index)))
                .findFirst()
                .orElseThrow();
        clickOn(pane.localToScreen(figure.bounds().centreX(), figure.bounds().centreY()));
    }

    void answer(String button) {
        await(() -> lookup(button).tryQuery().isPresent());
        clickOn(button);
        await(() -> lookup(".modal").queryAll().isEmpty());
    }
}
