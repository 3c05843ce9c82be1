package descent.source;

import java.util.Comparator;
import java.util.List;

/** Something that the editor can do about a diagnostic, in one click. */
public sealed interface QuickFix {
    String label();

    /** Runs the transformation that has this key. */
    record Transform(String label, String key) implements QuickFix {}

    /** New text for one stretch of the old. */
    record Change(Span span, String text) {}

    /** Makes changes that do not overlap. */
    record Edit(String label, List<Change> changes) implements QuickFix {
        public String applyTo(String text) {
            StringBuilder result = new StringBuilder();
            int copied = 0;
            for (Change change : changes.stream()
                    .sorted(Comparator.comparingInt(each -> each.span().start()))
                    .toList()) {
                result.append(text, copied, change.span().start()).append(change.text());
                copied = change.span().end();
            }
            return result.append(text, copied, text.length()).toString();
        }
    }

    static Edit replacing(String label, Span span, String text) {
        return new Edit(label, List.of(new Change(span, text)));
    }
}
