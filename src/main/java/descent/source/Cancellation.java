package descent.source;

import java.util.concurrent.CancellationException;

/** Lets long work give up once its text has been edited: whoever started the work interrupts its thread. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
