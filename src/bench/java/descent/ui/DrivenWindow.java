package descent.ui;

import descent.picture.Walkthrough;
import descent.picture.drawing.Size;
import descent.ui.controls.SystemFilePicker;
import descent.ui.state.Document;
import descent.ui.state.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** A real main window, driven from a thread of one's own. */
final class DrivenWindow {
    final Stage stage;
    final MainWindow window;
    final Settings settings;

    private DrivenWindow(Size size, Path folder) {
        stage = new Stage(StageStyle.UNDECORATED);
        stage.setMinWidth(size.width());
        stage.setMinHeight(size.height());
        settings = new Settings(folder.resolve("settings.properties"));
        stage.setScene(new Scene(new StackPane(), size.width(), size.height()));
        window = new MainWindow(stage, settings, new SystemFilePicker(stage), () -> {});
        ((StackPane) stage.getScene().getRoot()).getChildren().add(window.content);
        stage.setX(0);
        stage.setY(0);
        stage.show();
        window.open(Optional.empty());
        window.takeFocus();
    }

    static DrivenWindow open(Size size) throws Exception {
        Logger.getLogger("javafx").setLevel(Level.SEVERE);
        Path folder = Files.createTempDirectory(Path.of("target", "bench"), "settings");
        CompletableFuture<DrivenWindow> driven = new CompletableFuture<>();
        Platform.startup(() -> driven.complete(new DrivenWindow(size, folder)));
        driven.get().await(walkthrough -> true);
        if (ask(() -> driven.get().stage.getScene().getWidth()) < size.width()) {
            throw new IllegalStateException("The window is smaller than asked for, which would flatter every figure.");
        }
        return driven.get();
    }

    static <T> T ask(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        Platform.runLater(task);
        return task.get();
    }

    static void run(Runnable action) throws Exception {
        ask(Executors.callable(action));
    }

    /** Does something that brings on a new walkthrough, and waits for that. */
    void change(Runnable action) throws Exception {
        Optional<Walkthrough> before = ask(() -> window.playback().walkthrough());
        run(action);
        await(walkthrough -> !before.equals(Optional.of(walkthrough)));
    }

    void load(String text) throws Exception {
        change(() -> window.document().load(new Document.Origin("lesson.grammar", Optional.empty(), text)));
    }

    <T> T find(String id, Class<T> type) throws Exception {
        return type.cast(ask(() -> stage.getScene().lookup("#" + id)));
    }

    private void await(Predicate<Walkthrough> test) throws Exception {
        while (ask(() -> window.playback().walkthrough().filter(test).isEmpty())) {
            Thread.sleep(5);
        }
    }
}
