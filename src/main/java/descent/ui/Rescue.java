package descent.ui;

import descent.source.FileTrouble;
import descent.source.Prose;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** Puts unsaved work into the lifeboat as it is typed, and offers what an earlier run left there. */
final class Rescue {
    private static final Duration PAUSE = Duration.millis(500);

    /** An input longer than this came from a file, and is not worth writing out at every edit. */
    private static final int LONGEST_INPUT = 100_000;

    private final Lifeboat lifeboat;
    private final Document document;
    private final Session session;
    private final Dialogs dialogs;
    private final PauseTransition pause = new PauseTransition(PAUSE);

    /** Never interrupted, since that would close the file that holds the lock. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "descent-lifeboat");
        thread.setDaemon(true);
        return thread;
    });

    private boolean hasWarned;

    Rescue(Lifeboat lifeboat, Document document, Session session, Dialogs dialogs) {
        this.lifeboat = lifeboat;
        this.document = document;
        this.session = session;
        this.dialogs = dialogs;
        pause.setOnFinished(event -> store());
        // The pause is not restarted by each key, or someone who types without a break would never be covered.
        Stream.<ObservableValue<?>>of(document.text(), document.origin(), session.input())
                .forEach(value -> value.addListener((property, was, now) -> pause.play()));
    }

    /** Only one can be restored; the others wait for the next start. The text is parsed in the background like any other. */
    void offer() {
        for (Lifeboat.Found found : lifeboat.abandoned()) {
            Lifeboat.Work work = found.work();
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
                    session.chooseInput(work.input());
                    lifeboat.keep(work);
                    lifeboat.discard(found);
                    return;
                }
                if (answer.equals("Discard")) {
                    lifeboat.discard(found);
                }
            } catch (IOException problem) {
                warn(problem);
            }
        }
    }

    /** With {@code isSettled}, the user has saved the work or let it go. */
    void close(boolean isSettled) {
        pause.stop();
        writer.shutdown();
        try {
            lifeboat.close();
            if (isSettled) {
                lifeboat.clear();
            }
        } catch (IOException problem) {
            // The window is gone. At worst a copy stays, and is offered once more.
        }
    }

    private void store() {
        String input = session.input().get();
        Optional<Lifeboat.Work> work = Optional.of(new Lifeboat.Work(
                        document.origin().get(),
                        document.text().getValue(),
                        input.length() > LONGEST_INPUT ? "" : input))
                .filter(any -> document.modified().get());
        if (writer.isShutdown()) {
            return;
        }
        writer.execute(() -> {
            try {
                if (work.isPresent()) {
                    lifeboat.keep(work.get());
                } else {
                    lifeboat.clear();
                }
            } catch (IOException problem) {
                Platform.runLater(() -> warn(problem));
            }
        });
    }

    private void warn(IOException problem) {
        if (!hasWarned) {
            dialogs.toast("Unsaved work cannot be backed up: " + FileTrouble.cause(problem) + ".");
        }
        hasWarned = true;
    }
}
