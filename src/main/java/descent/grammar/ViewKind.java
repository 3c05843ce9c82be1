package descent.grammar;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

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
    DIAGRAM("Diagram"),
    TREE("Parse tree"),
    OUTLINE("Outline"),
    AST("AST"),
    DERIVATION("Derivation"),
    RIGHTMOST("Rightmost"),
    TRACE("Call trace"),
    CALLS("Call stack"),
    WORKLIST("Worklist"),
    SETS("Sets"),
    PASSES("Passes"),
    UPDATES("Passes by production"),
    LOOKAHEAD("Sets of k tokens"),
    PREDICT("PREDICT"),
    TABLE("LL(1) table"),
    STACK("Stack"),
    PDA("PDA"),
    WHY("Why"),
    FLOW("Flow"),
    CONFLICTS("Conflicts"),
    EXAMPLES("Sentences"),
    AMBIGUITY("Ambiguity"),
    MATCHES("Token rules"),
    TOKENS("Tokens"),
    ARRAY("Token array"),
    ANSWERS("Calls so far"),
    REWRITE("Rewriting"),
    TREES("Trees"),
    SENTENCE("Sentence");

    private final String title;

    ViewKind(String title) {
        this.title = title;
    }

    public static Optional<ViewKind> of(String key) {
        return Arrays.stream(values()).filter(kind -> kind.key().equals(key)).findFirst();
    }

    public String title() {
        return title;
    }

    /** Its name on the command line, and after {@code %show}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
