package descent.picture;

/** How far one press of a key, or one page of an export, goes. */
public enum StepSize {
    EVERY("Every step"),
    DECISIONS("Decisions only"),
    TOKENS("Token by token");

    private final String title;

    StepSize(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
