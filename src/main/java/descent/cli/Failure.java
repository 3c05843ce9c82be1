package descent.cli;

/** Ends a command with exit status 2. Its message is complete, and is empty if the cause was reported already. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }
}
