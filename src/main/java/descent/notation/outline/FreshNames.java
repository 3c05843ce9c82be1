package descent.notation.outline;

import descent.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives names that a file does not have. */
public final class FreshNames {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_]++");

    private final Set<String> taken;
    private final Map<String, Integer> attempts = new HashMap<>();

    public FreshNames(String text) {
        taken = NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(HashSet::new));
    }

    public Word like(String stem, Span place) {
        while (true) {
            int attempt = attempts.merge(stem, 1, Integer::sum);
            String name = attempt == 1 ? stem : stem + attempt;
            if (taken.add(name)) {
                return new Word(Word.Kind.NAME, name, place, false);
            }
        }
    }
}
