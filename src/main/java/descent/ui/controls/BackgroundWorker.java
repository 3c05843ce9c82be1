package descent.ui.controls;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does one job at a time off the UI thread. A new job cancels the one before it, whose results are dropped. */
public final class BackgroundWorker {
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(job -> {
        Thread worker = new Thread(job, "descent-worker");
        worker.setDaemon(true);
        return worker;
    });
    private final Executor ui;
    private @Nullable Future<?> running;
    private Object latest = new Object();

    public BackgroundWorker(Executor ui) {
        this.ui = ui;
    }

    /** The job gets an executor for handing results to the UI thread. The delay lets a burst of typing end first. */
    public void start(long delayMillis, Consumer<Executor> job, Consumer<Throwable> onFailure) {
        Object ticket = cancel();
        Executor ifStillWanted = result -> ui.execute(() -> {
            if (ticket.equals(latest)) {
                result.run();
            }
        });
        running = thread.schedule(
                () -> {
                    try {
                        job.accept(ifStillWanted);
                    } catch (CancellationException superseded) {
                        // The job that took this one's place will report.
                    } catch (RuntimeException | OutOfMemoryError | StackOverflowError problem) {
                        ifStillWanted.execute(() -> onFailure.accept(problem));
                    }
                },
                delayMillis,
                TimeUnit.MILLISECONDS);
    }

    /** What to tell the user of a job that threw. */
    public static String bug(Throwable problem) {
        return "This is a bug in Descent: " + problem;
    }

    public void stop() {
        cancel();
        thread.shutdownNow();
    }

    /** Gives the ticket of whatever comes next. */
    public Object cancel() {
        if (running != null) {
            running.cancel(true);
        }
        latest = new Object();
        return latest;
    }
}
