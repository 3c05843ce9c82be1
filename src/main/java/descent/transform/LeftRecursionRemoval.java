package descent.transform;

import descent.analysis.Analysis;
import descent.analysis.Nullability;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.source.Refusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes left recursion by ordered substitution, one left-recursive cycle at a time. Other rules are left alone. */
final class LeftRecursionRemoval {
    private LeftRecursionRemoval() {}

    static void apply(Journal journal) throws Refusal {
        Analysis analysis = journal.now().analysis();
        if (!analysis.leftRecursive().isEmpty()) {
            // A rule with no way out would be left with no alternative at all.
            Cleaning.dropUnproductive(journal);
            analysis = journal.now().analysis();
        }
        while (!analysis.leftRecursive().isEmpty()) {
            List<Nonterminal> cycle =
                    analysis.leftRecursion().cycleOf(analysis.leftRecursive().get(0));
            int before = journal.size();
            if (isHidden(cycle, analysis)) {
                new EmptySeparation(journal).exposeCycle(cycle);
            }
            if (journal.size() == before) {
                substituteInOrder(journal, cycle);
            }
            if (journal.size() == before) {
                throw new IllegalStateException("No move applies to the cycle " + cycle);
            }
            analysis = journal.now().analysis();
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

    private static void substituteInOrder(Journal journal, List<Nonterminal> cycle) throws Refusal {
        for (int i = 0; i < cycle.size(); i++) {
            for (Nonterminal earlier : cycle.subList(0, i)) {
                Substitution.into(journal, Move.Kind.SUBSTITUTE_IN_CYCLE, cycle.get(i), earlier, (body, at) -> at == 0);
            }
            removeImmediate(journal, cycle.get(i));
        }
    }

    /** A → A α | β becomes A → β A' and A' → α A' | ε. */
    private static void removeImmediate(Journal journal, Nonterminal head) throws Refusal {
        List<Symbol> itself = List.of(head);
        if (journal.now().of(head).contains(itself)) {
            journal.change(
                    Move.Kind.DROP_CYCLE,
                    List.of(head),
                    Map.of(
                            head,
                            journal.now().of(head).stream()
                                    .filter(body -> !body.equals(itself))
                                    .toList()));
        }
        if (journal.now().of(head).stream().anyMatch(body -> Bodies.startsWith(body, head))) {
            new EmptySeparation(journal).exposeTails(head);
        }
        Map<Boolean, List<List<Symbol>>> byKind = journal.now().of(head).stream()
                .collect(Collectors.partitioningBy(body -> Bodies.startsWith(body, head)));
        List<List<Symbol>> recursive = byKind.getOrDefault(true, List.of());
        if (!recursive.isEmpty()) {
            Nonterminal tail = journal.primed(head);
            List<List<Symbol>> starts = byKind.getOrDefault(false, List.of()).stream()
                    .map(body -> Bodies.join(body, List.of(tail)))
                    .toList();
            Stream<List<Symbol>> rounds =
                    recursive.stream().map(body -> Bodies.join(Bodies.from(body, 1), List.of(tail)));
            journal.change(
                    Move.Kind.REMOVE_IMMEDIATE,
                    List.of(head, tail),
                    Map.of(
                            head,
                            starts,
                            tail,
                            Stream.concat(rounds, Stream.of(List.<Symbol>of())).toList()));
        }
    }
}
