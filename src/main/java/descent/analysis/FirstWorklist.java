package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * FIRST by worklist. Every production starts in a queue. One is taken from the front and applied, and if that makes its head's set grow,
 * the productions that read that set go to the back. Nullable is known beforehand, as it is for the {@link FixedPointPasses}.
 */
public final class FirstWorklist {
    public static final int MOST_VISITS = 200_000;

    /** A production taken from the queue, what it added to FIRST of its head, and the productions that then went back in. */
    public record Visit(Production production, List<Terminal> added, List<Production> returned) {}

    private FirstWorklist() {}

    /** Empty if there are more than anyone could step through. */
    public static Optional<List<Visit>> visits(Grammar grammar, Nullability nullable) {
        Map<Symbol, Set<Production>> readers = new HashMap<>();
        for (Production production : grammar.productions()) {
            nullable.leaders(production.body())
                    .forEach(leader -> readers.computeIfAbsent(leader, unseen -> new LinkedHashSet<>())
                            .add(production));
        }
        Map<Symbol, Set<Terminal>> first = new HashMap<>();
        grammar.terminals().forEach(terminal -> first.put(terminal, Set.of(terminal)));

        Set<Production> queue = new LinkedHashSet<>(grammar.productions());
        List<Visit> visits = new ArrayList<>();
        while (!queue.isEmpty() && visits.size() < MOST_VISITS) {
            Cancellation.check();
            Production production = queue.iterator().next();
            queue.remove(production);

            Set<Terminal> set = first.computeIfAbsent(production.head(), unseen -> new LinkedHashSet<>());
            List<Terminal> added = nullable.leaders(production.body()).stream()
                    .flatMap(leader -> first.getOrDefault(leader, Set.of()).stream())
                    .filter(terminal -> !set.contains(terminal))
                    .distinct()
                    .toList();
            set.addAll(added);

            List<Production> returned = added.isEmpty()
                    ? List.of()
                    : readers.getOrDefault(production.head(), Set.of()).stream()
                            .filter(reader -> !queue.contains(reader))
                            .toList();
            queue.addAll(returned);
            visits.add(new Visit(production, added, returned));
        }
        return Optional.of(visits).filter(any -> queue.isEmpty());
    }
}
