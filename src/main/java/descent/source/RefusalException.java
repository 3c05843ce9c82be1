package descent.source;

/** Work that is not attempted, or not finished. The message has the reason, and what to do in its place. */
public final class RefusalException extends Exception {
    private static final long serialVersionUID = 1;

    public RefusalException(String message) {
        super(message);
    }
}
