package descent.notation;

import descent.grammar.Lesson;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Diagnostic;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics and colours that reading a file gives rise to. */
final class Remarks {
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();

    private final List<Span> comments = new ArrayList<>();
    private boolean isForeign;

    void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    void error(Span span, String message) {
        diagnostics.add(Diagnostic.error(span, message));
    }

    void warning(Span span, String message) {
        diagnostics.add(Diagnostic.warning(span, message));
    }

    void note(Span span, String message) {
        diagnostics.add(Diagnostic.note(span, message));
    }

    void mark(Span span, Mark.Kind kind) {
        marks.add(new Mark(span, kind, null));
    }

    void mark(Span span, Symbol symbol) {
        marks.add(new Mark(span, symbol instanceof Terminal ? Mark.Kind.TERMINAL : Mark.Kind.NONTERMINAL, symbol));
    }

    /** Text that is no part of the grammar. Tidying keeps its content, as a comment. */
    void comment(Span whole, Span content) {
        mark(whole, Mark.Kind.COMMENT);
        comments.add(content);
    }

    List<Span> comments() {
        return comments;
    }

    /** Records that the text departs from Descent's own notation. */
    void foreign() {
        isForeign = true;
    }

    boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    Reading finish(@Nullable Lesson lesson) {
        diagnostics.sort(Diagnostic.BY_URGENCY);
        marks.sort(Comparator.comparingInt(mark -> mark.span().start()));
        return new Reading(Optional.ofNullable(lesson), List.copyOf(diagnostics), List.copyOf(marks), isForeign);
    }
}
