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

    /** Whether the latest diagnostic is an error from that offset on, of which another would only be an echo. */
    boolean hasErrorAfter(int offset) {
        return !diagnostics.isEmpty()
                && diagnostics.get(diagnostics.size() - 1).isError()
                && diagnostics.get(diagnostics.size() - 1).span().start() >= offset;
    }

    boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    Reading finish(@Nullable Lesson lesson) {
        diagnostics.sort(Diagnostic.BY_URGENCY);
        marks.sort(Comparator.comparingInt(mark -> mark.span().start()));
        return new Reading(Optional.ofNullable(lesson), List.copyOf(diagnostics), List.copyOf(marks));
    }
}
