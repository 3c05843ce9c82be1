package descent.transform;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Left-factors, the longest prefix first. */
final class LeftFactoring {
    private LeftFactoring() {}

    static void apply(MoveLog log) throws RefusalException {
        for (Nonterminal head : List.copyOf(log.now().rules().keySet())) {
            factor(log, head);
        }
    }

    /** What follows a longest prefix shares none of its own, so the new rules need no factoring. */
    static void factor(MoveLog log, Nonterminal head) throws RefusalException {
        List<List<Symbol>> written = log.now().of(head);
        if (Set.copyOf(written).size() < written.size()) {
            log.change(TransformMove.Kind.DROP_REPEATS, List.of(head), Map.of(head, written));
        }
        for (List<Symbol> prefix = longestPrefix(log.now().of(head));
                !prefix.isEmpty();
                prefix = longestPrefix(log.now().of(head))) {
            Nonterminal rest = log.primed(head);
            List<List<Symbol>> kept = new ArrayList<>();
            List<List<Symbol>> endings = new ArrayList<>();
            for (List<Symbol> body : log.now().of(head)) {
                boolean shares = body.size() >= prefix.size()
                        && body.subList(0, prefix.size()).equals(prefix);
                kept.add(shares ? ProductionBodies.join(prefix, List.of(rest)) : body);
                if (shares) {
                    endings.add(ProductionBodies.from(body, prefix.size()));
                }
            }
            log.change(TransformMove.Kind.FACTOR, List.of(head, rest), prefix, Map.of(head, kept, rest, endings));
        }
    }

    /** Narrows the groups of alternatives that agree, one symbol at a time, until none is left. */
    private static List<Symbol> longestPrefix(List<List<Symbol>> bodies) {
        List<List<List<Symbol>>> groups = List.of(bodies);
        for (int length = 0; ; length++) {
            int at = length;
            List<List<List<Symbol>>> narrower = groups.stream()
                    .flatMap(group -> group.stream()
                            .filter(body -> body.size() > at)
                            .collect(Collectors.groupingBy(
                                    body -> body.get(at), LinkedHashMap::new, Collectors.toList()))
                            .values()
                            .stream())
                    .filter(group -> group.size() > 1)
                    .toList();
            if (narrower.isEmpty()) {
                return length == 0
                        ? List.of()
                        : List.copyOf(groups.get(0).get(0).subList(0, length));
            }
            groups = narrower;
        }
    }
}
