package descent.picture;

import java.util.Locale;

/** The views that stories have, in the order in which a slide sets them. */
public enum ViewKind {
    TAPE("Input"),
    GRAMMAR("Grammar"),
    CODE("Parser code"),
    TREE("Parse tree"),
    DERIVATION("Derivation"),
    TRACE("Call trace"),
    CALLS("Call stack"),
    PDA("PDA"),
    TABLE("LL(1) table"),
    SENTENCE("Sentence");

    private final String title;

    ViewKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its name on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
