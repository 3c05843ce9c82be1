package descent.ui.files;

import descent.source.FileErrors;
import descent.source.Prose;
import descent.ui.controls.Dialogs;
import descent.ui.state.Document;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** Backs up unsaved work as it is typed, and offers what an earlier run left there. */
public final class CrashRecovery {
    private static final Duration PAUSE = Duration.millis(500);

    /** An input longer than this came from a file, and is not worth writing out at every edit. */
    private static final int LONGEST_INPUT = 100_000;

    private final UnsavedWork unsavedWork;
    private final Document document;
    private final ObservableValue<String> input;
    private final Consumer<String> inputRestorer;
    private final Dialogs dialogs;
    private final PauseTransition pause = new PauseTransition(PAUSE);

    /** Never interrupted, since that would close the file that holds the lock. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "descent-unsaved-work");
        thread.setDaemon(true);
        return thread;
    });

    private boolean hasWarned;

    /** For a text that has no input beside it. */
    public CrashRecovery(UnsavedWork unsavedWork, Document document, Dialogs dialogs) {
        this(unsavedWork, document, new SimpleStringProperty(""), none -> {}, dialogs);
    }

    public CrashRecovery(
            UnsavedWork unsavedWork,
            Document document,
            ObservableValue<String> input,
            Consumer<String> inputRestorer,
            Dialogs dialogs) {
        this.unsavedWork = unsavedWork;
        this.document = document;
        this.input = input;
        this.inputRestorer = inputRestorer;
        this.dialogs = dialogs;
        pause.setOnFinished(event -> store());
        // The pause is not restarted by each key, or someone who types without a break would never be covered.
        Stream.<ObservableValue<?>>of(document.text(), document.origin(), input)
                .forEach(value -> value.addListener((property, was, now) -> pause.play()));
    }

    /** Only one can be restored; the others wait for the next start. The text is parsed in the background like any other. */
    public void offer() {
        for (UnsavedWork.Found found : unsavedWork.abandoned()) {
            UnsavedWork.Work work = found.work();
            String answer = dialogs.ask(
                    "Restore unsaved work?",
                    "Descent ended before " + work.origin().name() + " was saved. Its first line is: "
                            + Prose.excerpt(work.text().lines().findFirst().orElse("")),
                    "Discard",
                    "Not now",
                    "Restore");
            try {
                if (answer.equals("Restore")) {
                    document.load(work.origin(), work.text());
                    inputRestorer.accept(work.input());
                    unsavedWork.keep(work);
                    unsavedWork.discard(found);
                    return;
                }
                if (answer.equals("Discard")) {
                    unsavedWork.discard(found);
                }
            } catch (IOException problem) {
                warn(problem);
            }
        }
    }

    /** With {@code isSettled}, the user has saved the work or let it go. */
    public void close(boolean isSettled) {
        pause.stop();
        writer.shutdown();
        try {
            unsavedWork.close();
            if (isSettled) {
                unsavedWork.clear();
            }
        } catch (IOException problem) {
            // The window is gone. At worst a copy stays, and is offered once more.
        }
    }

    private void store() {
        String typed = input.getValue();
        Optional<UnsavedWork.Work> work = Optional.of(new UnsavedWork.Work(
                        document.origin().get(),
                        document.text().getValue(),
                        typed.length() > LONGEST_INPUT ? "" : typed))
                .filter(any -> document.modified().get());
        if (writer.isShutdown()) {
            return;
        }
        writer.execute(() -> {
            try {
                if (work.isPresent()) {
                    unsavedWork.keep(work.get());
                } else {
                    unsavedWork.clear();
                }
            } catch (IOException problem) {
                Platform.runLater(() -> warn(problem));
            }
        });
    }

    private void warn(IOException problem) {
        if (!hasWarned) {
            dialogs.toast("Unsaved work cannot be backed up: " + FileErrors.cause(problem) + ".");
        }
        hasWarned = true;
    }
}
