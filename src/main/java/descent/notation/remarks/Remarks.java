package descent.notation.remarks;

import descent.grammar.Lesson;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Diagnostic;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics, colours and doubts that one reading of a file gives rise to, and adds up its penalties. */
public final class Remarks {
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Highlight> highlights = new ArrayList<>();

    private final List<Span> comments = new ArrayList<>();
    private final Set<NotationQuestion> settled = new HashSet<>();
    private @Nullable Doubt doubt;
    private int penalty;
    private boolean isForeign;
    private boolean isToolFormat;

    public void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    public void error(Span span, String message) {
        diagnostics.add(Diagnostic.error(span, message));
    }

    public void warning(Span span, String message) {
        diagnostics.add(Diagnostic.warning(span, message));
    }

    public void note(Span span, String message) {
        diagnostics.add(Diagnostic.note(span, message));
    }

    public void mark(Span span, Highlight.Kind kind) {
        highlights.add(new Highlight(span, kind, null));
    }

    public void mark(Span span, Symbol symbol) {
        highlights.add(new Highlight(
                span, symbol instanceof Terminal ? Highlight.Kind.TERMINAL : Highlight.Kind.NONTERMINAL, symbol));
    }

    /** Text that is no part of the grammar. Tidying keeps its content, as a comment. */
    public void comment(Span whole, Span content) {
        mark(whole, Highlight.Kind.COMMENT);
        comments.add(content);
    }

    /** Tidying writes a comment on one line, so each line of the stretch is one. */
    public void commentLines(String text, Span stretch) {
        for (Span line : new LineIndex(stretch.of(text)).spans()) {
            Span placed = new Span(stretch.start() + line.start(), stretch.start() + line.end());
            comment(placed, placed);
        }
    }

    public List<Span> comments() {
        return comments;
    }

    /** Records that the text departs from Descent's own notation. */
    public void foreign() {
        isForeign = true;
    }

    public boolean isForeign() {
        return isForeign;
    }

    /** Records that the text is another program's, so that no directive can be added to it. */
    public void toolFormat() {
        isToolFormat = true;
    }

    public boolean isToolFormat() {
        return isToolFormat;
    }

    /** Records the questions that the file answers itself. */
    public void settle(Set<NotationQuestion> questions) {
        settled.addAll(questions);
    }

    public boolean isSettled(NotationQuestion question) {
        return settled.contains(question);
    }

    public void weigh(Penalty kind, int times) {
        penalty += kind.points * times;
    }

    public int penalty() {
        return penalty;
    }

    /** Only the first doubt of the foremost kind is kept. */
    public void doubt(Doubt another) {
        if (doubt == null || another.kind().compareTo(doubt.kind()) < 0) {
            doubt = another;
        }
    }

    /** Takes back the errors in stretches that turned out to hold no symbols. They must not overlap. */
    public void withdrawErrors(List<Span> stretches) {
        NavigableMap<Integer, Integer> ends = new TreeMap<>();
        stretches.forEach(stretch -> ends.put(stretch.start(), stretch.end()));
        diagnostics.removeIf(remark -> remark.isError()
                && Optional.ofNullable(ends.floorEntry(remark.span().start()))
                        .filter(stretch -> remark.span().start() < stretch.getValue())
                        .isPresent());
    }

    /** Whether nothing has been skipped, guessed or found wrong. */
    public boolean isSilent() {
        return diagnostics.isEmpty();
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public Reading finish(@Nullable Lesson lesson) {
        Optional<Doubt> first = Optional.ofNullable(lesson == null ? null : doubt);
        // A doubt says all that the warning at its place says.
        List<Diagnostic> others = diagnostics.stream()
                .filter(remark -> remark.severity() != Diagnostic.Severity.WARNING
                        || first.filter(known -> known.span().equals(remark.span()))
                                .isEmpty())
                .toList();
        highlights.sort(Comparator.comparingInt(highlight -> highlight.span().start()));
        return new Reading(
                Optional.ofNullable(lesson),
                RemarkRanking.of(first, others, List.of()),
                List.copyOf(highlights),
                isForeign,
                first);
    }
}
