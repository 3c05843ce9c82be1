package descent.source;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Something to tell the author of a text, and where. */
public record Diagnostic(Severity severity, Span span, String message, List<QuickFix> fixes) {
    /** Only an error stops a grammar from running. A note states how an unclear text was read. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The worst first, then from the top of the text. */
    public static final Comparator<Diagnostic> BY_URGENCY = Comparator.comparing(Diagnostic::severity)
            .thenComparingInt(d -> d.span().start());

    public static Diagnostic error(Span span, String message) {
        return new Diagnostic(Severity.ERROR, span, message, List.of());
    }

    public static Diagnostic warning(Span span, String message) {
        return new Diagnostic(Severity.WARNING, span, message, List.of());
    }

    public static Diagnostic note(Span span, String message) {
        return new Diagnostic(Severity.NOTE, span, message, List.of());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The message with its line, where the reader knows which text is meant. */
    public String withLine(LineIndex lines) {
        return "Line " + lines.position(span.start()).line() + ": " + message;
    }

    public Diagnostic offering(QuickFix... offered) {
        return new Diagnostic(severity, span, message, List.of(offered));
    }
}
