package descent.ui.editor;

import descent.source.RefusalException;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Label;

/** A dialog whose answer is checked off the UI thread. A refusal is shown in it, and it stays open for another try. */
abstract class CheckedForm<R> extends Modal {
    /** Work that gives the result, or the reason why there is none. */
    interface Check<R> {
        R run() throws RefusalException;
    }

    /** For the subclass to place. */
    final Label trouble = Labels.wrapping("", "trouble");

    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);
    private Optional<R> result = Optional.empty();
    private boolean isClosed;

    CheckedForm(String title) {
        super(title);
        trouble.managedProperty().bind(trouble.textProperty().isNotEmpty());
    }

    /** Empty if the dialog was cancelled. */
    final Optional<R> result() {
        return result;
    }

    final void submit(Check<R> check) {
        if (isClosed) {
            return;
        }
        worker.start(
                0,
                ui -> {
                    try {
                        R checked = check.run();
                        ui.execute(() -> {
                            result = Optional.of(checked);
                            close();
                        });
                    } catch (RefusalException refusal) {
                        ui.execute(() -> trouble.setText(refusal.getMessage()));
                    }
                },
                problem -> trouble.setText(BackgroundWorker.bug(problem)));
    }

    @Override
    public final void close() {
        isClosed = true;
        worker.stop();
        super.close();
    }
}
