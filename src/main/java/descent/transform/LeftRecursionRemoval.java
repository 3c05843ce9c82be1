package descent.transform;

import descent.analysis.Analysis;
import descent.analysis.Nullability;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes left recursion by ordered substitution, one left-recursive cycle at a time. Other rules are left alone. */
final class LeftRecursionRemoval {
    private LeftRecursionRemoval() {}

    static void apply(MoveLog log) throws RefusalException {
        Analysis analysis = log.now().analysis();
        if (!analysis.leftRecursive().isEmpty()) {
            // A rule with no way out would be left with no alternative at all.
            UselessRuleRemoval.dropUnproductive(log);
            analysis = log.now().analysis();
        }
        while (!analysis.leftRecursive().isEmpty()) {
            List<Nonterminal> cycle =
                    analysis.leftRecursion().cycleOf(analysis.leftRecursive().get(0));
            int before = log.size();
            if (isHidden(cycle, analysis)) {
                new EpsilonSeparation(log).exposeCycle(cycle);
            }
            if (log.size() == before) {
                substituteInOrder(log, cycle);
            }
            if (log.size() == before) {
                throw new IllegalStateException("No move applies to the cycle " + cycle);
            }
            analysis = log.now().analysis();
        }
    }

    /** Whether the cycle passes through a symbol that vanishes, or has a member that can both vanish and derive itself. */
    private static boolean isHidden(List<Nonterminal> cycle, Analysis analysis) {
        Nullability nullable = analysis.nullable();
        return cycle.stream()
                .flatMap(member -> analysis.grammar().productionsOf(member).stream())
                .map(Production::body)
                .anyMatch(body -> nullable.leaders(body).stream().skip(1).anyMatch(cycle::contains)
                        || (body.size() > 1 && cycle.contains(body.get(0)) && nullable.all(body)));
    }

    private static void substituteInOrder(MoveLog log, List<Nonterminal> cycle) throws RefusalException {
        for (int i = 0; i < cycle.size(); i++) {
            for (Nonterminal earlier : cycle.subList(0, i)) {
                Substitution.into(
                        log, TransformMove.Kind.SUBSTITUTE_IN_CYCLE, cycle.get(i), earlier, (body, at) -> at == 0);
            }
            removeImmediate(log, cycle.get(i));
        }
    }

    /** A → A α | β becomes A → β A' and A' → α A' | ε. */
    private static void removeImmediate(MoveLog log, Nonterminal head) throws RefusalException {
        List<Symbol> itself = List.of(head);
        if (log.now().of(head).contains(itself)) {
            log.change(
                    TransformMove.Kind.DROP_CYCLE,
                    List.of(head),
                    Map.of(
                            head,
                            log.now().of(head).stream()
                                    .filter(body -> !body.equals(itself))
                                    .toList()));
        }
        if (log.now().of(head).stream().anyMatch(body -> ProductionBodies.startsWith(body, head))) {
            new EpsilonSeparation(log).exposeTails(head);
        }
        Map<Boolean, List<List<Symbol>>> byKind = log.now().of(head).stream()
                .collect(Collectors.partitioningBy(body -> ProductionBodies.startsWith(body, head)));
        List<List<Symbol>> recursive = byKind.getOrDefault(true, List.of());
        if (!recursive.isEmpty()) {
            Nonterminal tail = log.primed(head);
            List<List<Symbol>> starts = byKind.getOrDefault(false, List.of()).stream()
                    .map(body -> ProductionBodies.join(body, List.of(tail)))
                    .toList();
            Stream<List<Symbol>> rounds = recursive.stream()
                    .map(body -> ProductionBodies.join(ProductionBodies.from(body, 1), List.of(tail)));
            log.change(
                    TransformMove.Kind.REMOVE_IMMEDIATE,
                    List.of(head, tail),
                    Map.of(
                            head,
                            starts,
                            tail,
                            Stream.concat(rounds, Stream.of(List.<Symbol>of())).toList()));
        }
    }
}
