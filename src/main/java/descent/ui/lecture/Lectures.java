package descent.ui.lecture;

import descent.grammar.ViewKind;
import descent.lecture.LectureEdits;
import descent.lecture.LectureReader;
import descent.lecture.scene.SceneWriter;
import descent.picture.StepSize;
import descent.source.RefusalException;
import descent.ui.controls.Action;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.files.CrashRecovery;
import descent.ui.files.FileActions;
import descent.ui.files.FileKind;
import descent.ui.files.UnsavedWork;
import descent.ui.lecture.show.LectureShow;
import descent.ui.state.Document;
import descent.ui.state.LectureSession;
import descent.ui.state.Mode;
import descent.ui.state.Settings;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The one lecture that can be open beside the lesson. Its part of the window is built when it is first wanted. */
public final class Lectures {
    /** What the lesson's menus offer too. */
    public record Shared(Action gallery, Action quit, Supplier<List<MenuItem>> looks) {}

    /** All that exists only once there is a lecture. */
    private record Parts(LectureSession session, LectureShow show, LectureDesk desk) {}

    public final Document document = new Document();
    public final FileActions files;

    private final Stage stage;
    private final FileActions lessonFiles;
    private final Shared shared;
    private final Settings settings;
    private final Dialogs dialogs;
    private final CrashRecovery recovery;
    private final ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();
    private final BooleanExpression open =
            Bindings.createBooleanBinding(() -> !document.origin().get().name().isEmpty(), document.origin());
    private @Nullable Parts parts;

    public Lectures(Stage stage, FileActions lessonFiles, Shared shared, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        this.lessonFiles = lessonFiles;
        this.shared = shared;
        this.settings = settings;
        this.dialogs = dialogs;
        files = new FileActions(FileKind.LECTURE, document, settings, dialogs);
        files.pairWith(lessonFiles);
        // In a folder of its own, where an earlier release does not take it for a grammar.
        recovery = new CrashRecovery(new UnsavedWork(settings.recoveryFolder().resolve("lectures")), document, dialogs);
        document.onLoad(text -> showing.set(true));
    }

    /** Whether the window shows the lecture, and not the lesson. */
    public ReadOnlyBooleanProperty showing() {
        return showing.getReadOnlyProperty();
    }

    public BooleanExpression isOpen() {
        return open;
    }

    public void show(boolean isWanted) {
        showing.set(isWanted && open.get());
    }

    public Region desk() {
        return parts().desk();
    }

    public LectureSession session() {
        return parts().session();
    }

    public LectureShow presenter() {
        return parts().show();
    }

    /** Appends the walkthrough on show as a scene, to a new lecture if none is open. */
    public void add(ShownStep shown, String grammar, Mode mode, String input, Set<ViewKind> views, StepSize stepSize) {
        try {
            SceneWriter writer = new SceneWriter(
                    grammar, shown.walkthrough(), Optional.of(input).filter(any -> mode.hasInput()), mode.question());
            Optional<AddSceneDialog.Added> added = dialogs.show(new AddSceneDialog(
                            open.get() ? document.origin().get().name() : "a new lecture",
                            shown,
                            writer,
                            mode.isWritten() ? shown.walkthrough().usualKinds() : views,
                            stepSize,
                            settings.palette().get()))
                    .added();
            if (added.isPresent()) {
                if (!open.get()) {
                    files.openText("untitled" + LectureReader.EXTENSION, "");
                }
                parts().desk()
                        .editor
                        .apply(LectureEdits.append(
                                document.text().getValue(),
                                added.get().heading(),
                                added.get().block()));
                dialogs.toast("Added to " + document.origin().get().name());
            }
        } catch (RefusalException refusal) {
            dialogs.tell("The scene was not added.", String.valueOf(refusal.getMessage()));
        }
    }

    /** Its own file may have changed while the window was away, and so may those that it names. */
    public void noticeChangesOnDisk() {
        if (!presenter().isOn()) {
            files.noticeChangeOnDisk();
            session().refresh();
        }
    }

    public void offerRecovery() {
        recovery.offer();
    }

    /** With {@code isSettled}, the user has saved the lecture or let it go. */
    public void close(boolean isSettled) {
        if (parts != null) {
            parts.show().stop();
            parts.session().close();
        }
        recovery.close(isSettled);
    }

    private Parts parts() {
        if (parts == null) {
            LectureSession session = new LectureSession(
                    document,
                    settings.conventions(),
                    Platform::runLater,
                    problem -> dialogs.toast(BackgroundWorker.bug(problem)));
            LectureShow show = new LectureShow(stage, session, settings);
            LectureDesk desk = new LectureDesk(document, session, show, files, lessonFiles, settings, dialogs);
            desk.setTop(LectureBar.of(
                    desk,
                    show,
                    files,
                    Action.of("Go to the lesson", "Shortcut+Shift+V", () -> show(false)),
                    shared,
                    dialogs));
            parts = new Parts(session, show, desk);
        }
        return parts;
    }
}
