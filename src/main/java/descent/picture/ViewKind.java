package descent.picture;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The views of a parse, in the order in which a slide sets them. */
public enum ViewKind {
    TAPE("Input"),
    CODE("Parser code"),
    TREE("Parse tree"),
    DERIVATION("Derivation"),
    TRACE("Call trace"),
    CALLS("Call stack"),
    PDA("PDA"),
    TABLE("LL(1) table"),
    SENTENCE("Sentence");

    /** What an export shows unless it is told otherwise. */
    public static Set<ViewKind> usual() {
        return EnumSet.of(TAPE, TREE, CALLS, PDA, SENTENCE);
    }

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
