package descent.notation.editing;

import descent.notation.outline.Outline;
import descent.notation.own.DirectiveSplitter;
import descent.notation.remarks.Remarks;
import descent.source.LineIndex;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A directive that belongs to the lesson and not to its grammar: the title, a note or an input.
 *
 * @param span its whole lines, with the fences of a block and without the last line break
 */
public record LessonLine(Kind kind, String value, Span span) {
    /** One for each directive. */
    public enum Kind {
        TITLE,
        NOTE,
        INPUT,
        ACCEPT,
        REJECT;

        public String directive() {
            return "%" + name().toLowerCase(Locale.ROOT);
        }

        public boolean isInput() {
            return this != TITLE && this != NOTE;
        }
    }

    /** From the top, also in a text whose rules cannot be read. A block that is never closed is left out. */
    public static List<LessonLine> in(String text) {
        LineIndex index = new LineIndex(text);
        List<LessonLine> found = new ArrayList<>();
        for (Outline.Directive directive : new DirectiveSplitter(text, new Remarks()).directives()) {
            Arrays.stream(Kind.values())
                    .filter(kind -> kind.directive().equals(directive.name()))
                    .forEach(kind -> lines(directive, index)
                            .ifPresent(span -> found.add(
                                    new LessonLine(kind, directive.argument().of(text), span))));
        }
        return List.copyOf(found);
    }

    private static Optional<Span> lines(Outline.Directive directive, LineIndex index) {
        List<Span> lines = index.spans();
        int first = index.position(directive.nameSpan().start()).line() - 1;
        if (!directive.isBlock()) {
            return Optional.of(lines.get(first));
        }
        int last = index.position(directive.argument().end()).line() - 1;
        // The content of a block with no lines is placed at the start of its closing fence.
        boolean isFence = directive.argument().end() < lines.get(last).end();
        return last == first
                ? Optional.empty()
                : Optional.of(lines.get(first).through(lines.get(isFence ? last : last + 1)));
    }
}
