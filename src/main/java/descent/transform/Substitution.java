package descent.transform;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts a nonterminal's alternatives in its place. */
final class Substitution {
    /** Says whether the occurrence at that place in a body is to be replaced. */
    interface Where {
        boolean includes(List<Symbol> body, int at);
    }

    private Substitution() {}

    /** In every other rule. Its own rule goes too, if that leaves it unused. */
    static void everywhere(MoveLog log, Nonterminal target) throws RefusalException {
        List<Nonterminal> unreachable = log.now().analysis().unreachable();
        for (Nonterminal head : List.copyOf(log.now().rules().keySet())) {
            if (!log.ancestor(head).equals(target)) {
                into(log, TransformMove.Kind.SUBSTITUTE, head, target, (body, at) -> true);
            }
        }
        UselessRuleRemoval.dropUnreachable(log, a -> !unreachable.contains(a));
    }

    /** Whether there was anything to replace. */
    static boolean into(MoveLog log, TransformMove.Kind why, Nonterminal head, Nonterminal target, Where where)
            throws RefusalException {
        IntermediateGrammar draft = log.now();
        List<List<Symbol>> result = new ArrayList<>();
        for (List<Symbol> body : draft.of(head)) {
            List<List<Symbol>> made = List.of(List.of());
            int copied = 0;
            for (int at = 0; at < body.size(); at++) {
                if (body.get(at).equals(target) && where.includes(body, at)) {
                    List<Symbol> between = body.subList(copied, at);
                    long ways = draft.of(target).size();
                    MoveLog.check(
                            result.size() + made.size() * ways,
                            made.stream().mapToLong(List::size).sum() * ways
                                    + made.size()
                                            * draft.of(target).stream()
                                                    .mapToLong(List::size)
                                                    .sum());
                    made = made.stream()
                            .flatMap(start -> draft.of(target).stream()
                                    .map(way -> ProductionBodies.join(ProductionBodies.join(start, between), way)))
                            .toList();
                    copied = at + 1;
                }
            }
            List<Symbol> rest = ProductionBodies.from(body, copied);
            MoveLog.check(result.size(), (long) made.size() * rest.size());
            made.forEach(start -> result.add(ProductionBodies.join(start, rest)));
        }
        boolean changes = !result.equals(draft.of(head));
        if (changes) {
            log.change(why, List.of(head, target), Map.of(head, result));
        }
        return changes;
    }
}
