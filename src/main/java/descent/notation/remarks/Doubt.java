package descent.notation.remarks;

import descent.source.Diagnostic;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.List;

/**
 * A reason to think that a file was not read as its author meant.
 *
 * @param cause one sentence that says what is wrong with the reading
 * @param remedy one sentence that says what to do
 */
public record Doubt(Kind kind, Span span, String cause, String remedy, List<QuickFix> fixes) {
    /** A kind that can bring about another comes before it. Only a file's first doubt is shown. */
    public enum Kind {
        LITTLE_READ,
        TWO_GRAMMARS,
        SKIPPED_RULE,
        NOTATION,
        PROSE,
        MISSPELT,
        CLOSE_CALL,
        UNREACHABLE,
        UNPRODUCTIVE
    }

    public Doubt(Kind kind, Span span, String cause, String remedy, QuickFix... fixes) {
        this(kind, span, cause, remedy, List.of(fixes));
    }

    public Diagnostic warning() {
        return new Diagnostic(Diagnostic.Severity.WARNING, span, cause + " " + remedy, fixes);
    }
}
