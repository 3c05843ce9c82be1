package descent.picture;

import java.util.Locale;

/** The views that walkthroughs have, in the order in which a slide sets them. */
public enum ViewKind {
    TAPE("Tape"),
    PROGRAM("Program"),
    SOURCE("Source"),
    METHOD("Method"),
    GRAMMAR("Grammar"),
    PRODUCTIONS("Productions"),
    CHOICES("Your move"),
    CODE("Parser code"),
    TREE("Parse tree"),
    OUTLINE("Outline"),
    AST("AST"),
    DERIVATION("Derivation"),
    TRACE("Call trace"),
    CALLS("Call stack"),
    SETS("Sets"),
    PASSES("Passes"),
    TABLE("LL(1) table"),
    PDA("PDA"),
    WHY("Why"),
    CONFLICTS("Conflicts"),
    EXAMPLES("Sentences"),
    AMBIGUITY("Ambiguity"),
    MATCHES("Token rules"),
    TOKENS("Tokens"),
    REWRITE("Rewriting"),
    TREES("Trees"),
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
