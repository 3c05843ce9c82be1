package descent.parser.trace;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
    ACCEPTED,
    REJECTED,
    /** The end of the input was reached, with errors on the way. */
    RECOVERED,
    LEFT_RECURSION,
    STEP_LIMIT;

    /** For programs. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
