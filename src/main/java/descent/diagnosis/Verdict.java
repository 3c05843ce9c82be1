package descent.diagnosis;

import descent.source.QuickFix;
import descent.transform.TransformRequest;
import java.util.Optional;

/** What a teacher would say of a grammar, in two short sentences, and the transformation to suggest if it has no warning that does. */
public record Verdict(Standing standing, String headline, String detail, Optional<QuickFix> fix) {
    /** How well the parser in use can do with a grammar. */
    public enum Standing {
        LL1,
        /** Not LL(1), but the parser makes every choice: after a shared prefix, or by looking further. */
        PARSES_AS_WRITTEN,
        TROUBLED
    }

    public Verdict(Standing standing, String headline, String detail) {
        this(standing, headline, detail, Optional.empty());
    }

    static Verdict troubled(String headline, String detail) {
        return new Verdict(Standing.TROUBLED, headline, detail);
    }

    static Verdict parses(String headline, String detail, TransformRequest.Kind fix) {
        return new Verdict(Standing.PARSES_AS_WRITTEN, headline, detail, Optional.of(fix.fix()));
    }

    public Verdict offering(Optional<QuickFix> other) {
        return new Verdict(standing, headline, detail, other);
    }
}
