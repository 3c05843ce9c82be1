package descent.cli;

/** The exit statuses. */
final class ExitStatus {
    static final int DONE = 0;
    static final int NOT_ACCEPTED = 1;
    static final int BAD_USAGE = 2;

    private ExitStatus() {}
}
