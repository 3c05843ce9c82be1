package descent.notation.loose.clues;

import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which rules name which, for the guesses that are made before there is a grammar. */
public final class RuleReferences {
    /** Each is searched from. */
    private static final int MOST_ROOTS = 30;

    private final Map<String, Set<String>> named = new LinkedHashMap<>();
    private final Set<String> usedByOthers = new HashSet<>();

    public static RuleReferences of(List<Outline.Draft> drafts) {
        RuleReferences references = new RuleReferences();
        drafts.forEach(draft -> references.add(
                draft.head().text(),
                draft.body().stream()
                        .filter(word -> word.is(Word.Kind.NAME))
                        .map(Word::text)
                        .toList()));
        return references;
    }

    public void add(String head, Collection<String> names) {
        named.computeIfAbsent(head, any -> new HashSet<>()).addAll(names);
        names.stream().filter(name -> !name.equals(head)).forEach(usedByOthers::add);
    }

    public boolean isUsed(String name) {
        return usedByOthers.contains(name);
    }

    /** The left sides that no other rule names. */
    List<String> roots() {
        return named.keySet().stream().filter(head -> !isUsed(head)).toList();
    }

    /** The left side that reaches the most rules: a root, or one of the last, if the grammar is written from the bottom up. */
    Optional<String> widest() {
        return Stream.concat(
                        roots().stream().limit(MOST_ROOTS),
                        named.keySet().stream().skip(named.size() - 1L))
                .map(root -> Map.entry(root, reach(root).size()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The left sides that this one leads to, and itself. */
    public Set<String> reach(String from) {
        Set<String> seen = new HashSet<>(Set.of(from));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            for (String next : named.getOrDefault(waiting.pop(), Set.of())) {
                if (named.containsKey(next) && seen.add(next)) {
                    waiting.push(next);
                }
            }
        }
        return seen;
    }
}
