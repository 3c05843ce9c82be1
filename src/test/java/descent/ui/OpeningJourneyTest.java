package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.drawing.Figure;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.ui.controls.SystemFilePicker;
import descent.ui.opening.OpeningLayout;
import descent.ui.opening.OpeningLesson;
import descent.ui.panes.ViewPane;
import descent.ui.state.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The window's two stages. */
class OpeningJourneyTest extends ApplicationTest {
    @TempDir
    Path folder;

    private final CompletableFuture<MainWindow> whole = new CompletableFuture<>();
    private Stage stage;
    private WindowStart start;

    @AfterEach
    void close() {
        interact(stage::hide);
    }

    @ParameterizedTest
    @CsvSource({"expr-prefix, 1366, 737, 0, 6", "pascal-like, 1400, 880, 0, 4", "expr-tails, 1421, 860, 2, 6"})
    void nothingJumpsWhenTheControlsCome(String name, int width, int height, int zooms, int views) throws Exception {
        Settings settings = new Settings(folder.resolve("settings.properties"));
        settings.changeZoom(zooms);
        Optional<Path> file =
                Optional.of(Path.of("sample-grammars", name + ".grammar").toAbsolutePath());
        OpeningLesson lesson = open(settings, file, new Size(width, height), List.of());

        List<OpeningLayout.Panel> panels = new OpeningLayout(lesson, new Size(width, height)).panels;
        assertThat(panels).hasSize(views);
        for (OpeningLayout.Panel panel : panels) {
            ViewPane pane =
                    (ViewPane) stage.getScene().lookup("#" + panel.kind().key());
            Bounds place = pane.localToScene(pane.getLayoutBounds());
            assertThat(new Rect(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight()))
                    .as("%s", panel.kind())
                    .isEqualTo(panel.place());
            assertThat(shapes(pane.picture()))
                    .as("%s", panel.kind())
                    .isEqualTo(shapes(panel.choice().picture(0, panel.place().size())));
        }
    }

    @Test
    void keysBeforeTheControlsStepAtOnceOrWaitTheirTurn() throws Exception {
        Settings settings = new Settings(folder.resolve("settings.properties"));
        open(
                settings,
                Optional.empty(),
                new Size(1366, 740),
                List.of(KeyCode.RIGHT, KeyCode.PAGE_DOWN, KeyCode.RIGHT, KeyCode.LEFT, KeyCode.D));
        assertThat(start.screen.step()).isEqualTo(2);
        assertThat(whole.get().playback().step()).isEqualTo(2);
        assertThat(settings.palette().get()).isEqualTo(Palette.DARK);
    }

    @Test
    void aLessonInAnotherModeIsTheFirstThingThatTheControlsShow() throws Exception {
        Settings settings = new Settings(folder.resolve("settings.properties"));
        Optional<Path> file =
                Optional.of(Path.of("sample-grammars", "worklist.grammar").toAbsolutePath());
        assertThat(OpeningLesson.read(settings, file)).isEmpty();
        CompletableFuture<String> shown = new CompletableFuture<>();
        interact(() -> {
            stage = new Stage();
            start = new WindowStart(stage, settings, new Size(1366, 740));
            stage.show();
            start.finish(
                    new SystemFilePicker(stage),
                    file,
                    window -> shown.complete(window.document().origin().get().name()));
        });
        assertThat(shown.get(60, TimeUnit.SECONDS)).isEqualTo("worklist.grammar");
    }

    /** Letters are pressed with Ctrl. */
    private OpeningLesson open(Settings settings, Optional<Path> file, Size size, List<KeyCode> keys) throws Exception {
        OpeningLesson lesson = OpeningLesson.read(settings, file).orElseThrow();
        interact(() -> {
            stage = new Stage();
            start = new WindowStart(stage, settings, size);
            stage.show();
            start.screen.show(lesson);
            start.finish(new SystemFilePicker(stage), file, whole::complete);
            keys.forEach(key -> start.screen.fireEvent(
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, key.isLetterKey(), false, false)));
        });
        whole.get(60, TimeUnit.SECONDS);
        WaitForAsyncUtils.waitForFxEvents();
        return lesson;
    }

    private static List<List<Shape>> shapes(Picture picture) {
        return picture.figures().stream().map(Figure::shapes).toList();
    }
}
