package descent.transform;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Moves what follows a list into it: with A → α A | γ, each use A β becomes A', where A' → α A' | γ β. A token that both goes on
 * with the list and follows it then starts two alternatives of one rule, which can be factored. Substitution would only unroll.
 */
final class FollowerAbsorption {
    private FollowerAbsorption() {}

    /** Whether the list does end in itself, and the rule has such a use of it. */
    static boolean apply(MoveLog log, Nonterminal head, Nonterminal list, Substitution.Where where)
            throws RefusalException {
        IntermediateGrammar draft = log.now();
        List<Nonterminal> cycle = endings(draft, list).stream()
                .filter(rule -> endings(draft, rule).contains(list))
                .toList();
        for (List<Symbol> body : cycle.isEmpty() || cycle.contains(head) ? List.<List<Symbol>>of() : draft.of(head)) {
            for (int at = 0; at < body.size(); at++) {
                if (body.get(at).equals(list) && where.includes(body, at)) {
                    absorb(log, head, body, at, cycle);
                    return true;
                }
            }
        }
        return false;
    }

    private static void absorb(MoveLog log, Nonterminal head, List<Symbol> body, int at, List<Nonterminal> cycle)
            throws RefusalException {
        IntermediateGrammar draft = log.now();
        List<Symbol> follower = ProductionBodies.from(body, at + 1);
        Map<Symbol, Nonterminal> copies = new LinkedHashMap<>();
        cycle.forEach(rule -> copies.put(rule, log.primed(rule)));
        Map<Nonterminal, List<List<Symbol>>> changes = new LinkedHashMap<>();
        copies.forEach((rule, copy) -> changes.put(
                copy,
                draft.of((Nonterminal) rule).stream()
                        .map(way -> {
                            Nonterminal next = way.isEmpty() ? null : copies.get(way.get(way.size() - 1));
                            return next == null
                                    ? ProductionBodies.join(way, follower)
                                    : ProductionBodies.join(way.subList(0, way.size() - 1), List.of(next));
                        })
                        .toList()));
        Nonterminal longer = Objects.requireNonNull(copies.get(body.get(at)));
        List<Symbol> use = ProductionBodies.from(body, at);
        draft.rules().forEach((rule, ways) -> {
            List<List<Symbol>> replaced = ways.stream()
                    .map(way -> way.size() >= use.size()
                                    && ProductionBodies.from(way, way.size() - use.size())
                                            .equals(use)
                            ? ProductionBodies.join(way.subList(0, way.size() - use.size()), List.of(longer))
                            : way)
                    .toList();
            if (!replaced.equals(ways)) {
                changes.put(rule, replaced);
            }
        });
        log.change(TransformMove.Kind.ABSORB, List.of(head, (Nonterminal) body.get(at), longer), follower, changes);
    }

    /** The nonterminals that it can end in, after one step or more. */
    private static Set<Nonterminal> endings(IntermediateGrammar draft, Nonterminal start) {
        Set<Nonterminal> found = new LinkedHashSet<>();
        Deque<Nonterminal> todo = new ArrayDeque<>(List.of(start));
        while (!todo.isEmpty()) {
            for (List<Symbol> body : draft.of(todo.remove())) {
                if (!body.isEmpty() && body.get(body.size() - 1) instanceof Nonterminal last && found.add(last)) {
                    todo.add(last);
                }
            }
        }
        return found;
    }
}
