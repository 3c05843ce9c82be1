package descent.notation.remarks;

import descent.source.Diagnostic;
import descent.source.QuickFix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts remarks in the order in which they help: a cause before its effects, and many of one kind after all the rest. */
final class RemarkRanking {
    private static final int MOST_ALIKE = 3;

    private RemarkRanking() {}

    /** A slip in the text explains findings about the grammar, so at one severity the reader's remarks come first. */
    static List<Diagnostic> of(Optional<Doubt> doubt, List<Diagnostic> ofReading, List<Diagnostic> findings) {
        Optional<Diagnostic> first = doubt.map(Doubt::warning);
        List<Diagnostic> sorted = Stream.of(ofReading, findings)
                .flatMap(remarks -> remarks.stream().sorted(Diagnostic.BY_URGENCY))
                .filter(remark -> first.filter(remark::equals).isEmpty())
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
        List<Diagnostic> ranked = new ArrayList<>(first.stream().toList());
        List<Diagnostic> repeats = new ArrayList<>();
        Map<List<Object>, Integer> counts = new HashMap<>();
        for (Diagnostic remark : sorted) {
            boolean isRepeat = !remark.isError() && counts.merge(kind(remark), 1, Integer::sum) > MOST_ALIKE;
            (isRepeat ? repeats : ranked).add(remark);
        }
        ranked.addAll(repeats);
        return List.copyOf(ranked);
    }

    /** Remarks are of one kind if they have the same remedy. The last one offered is the most general. */
    private static List<Object> kind(Diagnostic remark) {
        List<QuickFix> fixes = remark.fixes();
        return List.of(
                remark.severity(),
                fixes.isEmpty() ? "" : fixes.get(fixes.size() - 1).label());
    }
}
