package descent.export;

/** An export that is not attempted, with the reason and what to do in its place. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
