package descent.transform;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Removes useless rules: the unproductive first, since that can leave more that are unreachable. */
final class UselessRuleRemoval {
    private UselessRuleRemoval() {}

    static void apply(MoveLog log) throws RefusalException {
        dropUnproductive(log);
        dropUnreachable(log, a -> true);
    }

    static void dropUnproductive(MoveLog log) throws RefusalException {
        IntermediateGrammar draft = log.now();
        List<Nonterminal> dead = draft.analysis().unproductive();
        Set<Symbol> deadSet = Set.copyOf(dead);
        Map<Nonterminal, List<List<Symbol>>> changes = new LinkedHashMap<>();
        draft.rules().forEach((head, bodies) -> {
            List<List<Symbol>> kept = bodies.stream()
                    .filter(body -> body.stream().noneMatch(deadSet::contains))
                    .toList();
            if (kept.size() < bodies.size()) {
                changes.put(head, kept);
            }
        });
        // The helpers of a rule that goes must go with it: nothing else can mention them.
        draft.rules().keySet().stream()
                .filter(a -> draft.folded().contains(draft.original().owner(a))
                        && deadSet.contains(draft.original().owner(a)))
                .forEach(a -> changes.put(a, List.of()));
        if (!dead.isEmpty()) {
            log.change(TransformMove.Kind.DROP_UNPRODUCTIVE, dead, changes);
        }
    }

    static void dropUnreachable(MoveLog log, Predicate<Nonterminal> mayGo) throws RefusalException {
        List<Nonterminal> lost = log.now().analysis().unreachable();
        if (!lost.isEmpty() && lost.stream().allMatch(mayGo)) {
            log.change(
                    TransformMove.Kind.DROP_UNREACHABLE,
                    lost,
                    lost.stream().collect(Collectors.toMap(a -> a, a -> List.of())));
        }
    }
}
