package descent.transform;

import descent.analysis.Analysis;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/**
 * Rewrites alternatives so that each starts with a symbol that cannot vanish, which brings hidden left recursion into the
 * open. A nullable N becomes N → N' | ε, and N β becomes N' β | β.
 */
final class EpsilonSeparation {
    private final MoveLog log;
    private final IntermediateGrammar draft;
    private final Analysis analysis;
    private final Map<Nonterminal, List<List<Symbol>>> changes = new LinkedHashMap<>();
    private final Map<Nonterminal, Nonterminal> solidForms = new LinkedHashMap<>();
    private final Queue<Nonterminal> toSplit = new ArrayDeque<>();
    private final Set<Nonterminal> separated = new LinkedHashSet<>();

    EpsilonSeparation(MoveLog log) {
        this.log = log;
        draft = log.now();
        analysis = draft.analysis();
    }

    /** Afterwards no member of the cycle can vanish, and none has an alternative that starts with a symbol that can. */
    void exposeCycle(List<Nonterminal> members) throws RefusalException {
        for (Nonterminal member : members) {
            if (!analysis.nullable().of(member)) {
                changes.put(member, solid(draft.of(member)));
            } else if (solidForm(member).isEmpty()) {
                changes.put(member, List.of(List.of()));
            }
        }
        commit();
    }

    /** In A → A α, an α that can vanish would make the new tail left-recursive in its turn. */
    void exposeTails(Nonterminal head) throws RefusalException {
        List<List<Symbol>> bodies = new ArrayList<>();
        for (List<Symbol> body : draft.of(head)) {
            if (ProductionBodies.startsWith(body, head)
                    && body.size() > 1
                    && analysis.nullable().all(ProductionBodies.from(body, 1))) {
                solid(List.of(ProductionBodies.from(body, 1)))
                        .forEach(tail -> bodies.add(ProductionBodies.join(List.of(head), tail)));
            } else {
                bodies.add(body);
            }
        }
        changes.put(head, bodies);
        commit();
    }

    private void commit() throws RefusalException {
        while (!toSplit.isEmpty()) {
            Nonterminal whole = toSplit.remove();
            Nonterminal solid = Objects.requireNonNull(solidForms.get(whole));
            changes.put(whole, List.of(List.of(solid), List.of()));
            changes.put(solid, solid(draft.of(whole)));
        }
        changes.entrySet().removeIf(change -> change.getValue().equals(draft.of(change.getKey())));
        if (!changes.isEmpty()) {
            log.change(TransformMove.Kind.SEPARATE_EMPTY, List.copyOf(separated), changes);
        }
    }

    /** Alternatives for the same strings but ε. */
    private List<List<Symbol>> solid(List<List<Symbol>> bodies) throws RefusalException {
        List<List<Symbol>> solid = new ArrayList<>();
        for (List<Symbol> body : bodies) {
            int leaders = analysis.nullable().leaders(body).size();
            MoveLog.check(solid.size(), (long) leaders * body.size());
            for (int i = 0; i < leaders; i++) {
                List<Symbol> rest = ProductionBodies.from(body, i + 1);
                solidForm(body.get(i)).ifPresent(first -> solid.add(ProductionBodies.join(List.of(first), rest)));
            }
        }
        return solid;
    }

    /** A symbol for all that this one derives but ε; none if that is nothing. */
    private Optional<Symbol> solidForm(Symbol symbol) {
        if (!(symbol instanceof Nonterminal whole) || !analysis.nullable().of(whole)) {
            return Optional.of(symbol);
        }
        separated.add(whole);
        if (analysis.first().of(whole).isEmpty()) {
            return Optional.empty();
        }
        List<List<Symbol>> others =
                draft.of(whole).stream().filter(body -> !body.isEmpty()).toList();
        if (others.size() == 1
                && others.get(0).size() == 1
                && !analysis.nullable().all(others.get(0))) {
            return Optional.of(others.get(0).get(0));
        }
        return Optional.of(solidForms.computeIfAbsent(whole, unseen -> {
            toSplit.add(whole);
            return log.primed(whole);
        }));
    }
}
