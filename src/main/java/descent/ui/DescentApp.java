package descent.ui;

import descent.picture.drawing.Size;
import descent.picture.fonts.Typeface;
import descent.ui.controls.SystemFilePicker;
import descent.ui.files.FinderFiles;
import descent.ui.opening.OpeningLayout;
import descent.ui.opening.OpeningLesson;
import descent.ui.panes.CanvasSurface;
import descent.ui.state.Settings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The JavaFX application: one main window. */
public final class DescentApp extends Application {
    private static final double WIDEST = 1680;
    private static final double TALLEST = 980;
    private static final double TITLE_BAR = 32;

    /** How long the window waits for its lesson, before it opens without. */
    private static final long PATIENCE_MILLIS = 2000;

    /** What is read while JavaFX starts. JavaFX makes the application itself, so this cannot be passed to it. */
    private record Prepared(
            Optional<Path> file,
            boolean isRehearsal,
            FutureTask<Settings> settings,
            FutureTask<Optional<OpeningLesson>> lesson) {}

    private static @Nullable Prepared prepared;

    static void prepare(Path settingsFile, Optional<Path> file, boolean isRehearsal) {
        FutureTask<Settings> settings = new FutureTask<>(() -> new Settings(settingsFile));
        FutureTask<Optional<OpeningLesson>> lesson = new FutureTask<>(() -> OpeningLesson.read(settings.get(), file));
        prepared = new Prepared(file, isRehearsal, settings, lesson);
        inBackground("descent-opening", () -> {
            settings.run();
            lesson.run();
            await(lesson).ifPresent(OpeningLayout::rehearse);
        });
    }

    private static void inBackground(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void start(Stage stage) throws ExecutionException, InterruptedException {
        inBackground(
                "descent-fonts",
                () -> Stream.of(Typeface.MONO, Typeface.MONO_BOLD, Typeface.SANS, Typeface.SANS_BOLD)
                        .forEach(CanvasSurface::load));
        Prepared ready = Objects.requireNonNull(prepared);
        prepared = null;
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Size size = new Size(Math.min(WIDEST, screen.getWidth()), Math.min(TALLEST, screen.getHeight() - TITLE_BAR));
        WindowStart start = new WindowStart(stage, ready.settings().get(), size);
        // Under some Linux desktops, JavaFX 21 opens a window at its least size, whatever its scene asks for
        // (JDK-8316423).
        stage.setMinWidth(size.width());
        stage.setMinHeight(size.height());
        stage.setX(screen.getMinX() + (screen.getWidth() - size.width()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - TITLE_BAR - size.height()) / 2);
        stage.setMaximized(screen.getWidth() <= WIDEST && screen.getHeight() <= TALLEST);
        if (!ready.isRehearsal()) {
            stage.show();
        }

        await(ready.lesson())
                .ifPresentOrElse(
                        start.screen::show,
                        () -> ready.file().ifPresent(file -> start.screen.tell("Opening " + file.getFileName() + "…")));
        CompletableFuture<MainWindow> whole = new CompletableFuture<>();
        if (ready.isRehearsal()) {
            WindowRehearsal.use(stage.getScene(), whole);
        }
        FinderFiles.listen(ready.file(), file -> {
            var unused = whole.thenAcceptAsync(window -> window.openFile(file), Platform::runLater);
        });
        start.finish(new SystemFilePicker(stage), ready.file(), window -> {
            Thread.setDefaultUncaughtExceptionHandler(
                    (thread, problem) -> Platform.runLater(() -> window.reportBug(problem)));
            stage.setMinWidth(Math.min(size.width(), 900));
            stage.setMinHeight(Math.min(size.height(), 540));
            window.offerRecovery();
            whole.complete(window);
        });
    }

    /** If the lesson is slow or fails, the whole window shows that, and says why. */
    private static Optional<OpeningLesson> await(FutureTask<Optional<OpeningLesson>> lesson) {
        try {
            return lesson.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException | CancellationException problem) {
            lesson.cancel(true);
            return Optional.empty();
        }
    }
}
