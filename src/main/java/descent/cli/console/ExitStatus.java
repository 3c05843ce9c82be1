package descent.cli.console;

/** The exit statuses. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int NOT_ACCEPTED = 1;
    public static final int BAD_USAGE = 2;

    private ExitStatus() {}
}
