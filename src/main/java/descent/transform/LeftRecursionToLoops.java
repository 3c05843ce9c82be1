package descent.transform;

import descent.analysis.Analysis;
import descent.grammar.Alternative;
import descent.grammar.Nonterminal;
import descent.grammar.Term;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns left recursion into EBNF: A → A α | β becomes A → β { α }. A longer cycle is first made immediate by substitution. No rule is added. */
final class LeftRecursionToLoops {
    private LeftRecursionToLoops() {}

    static void apply(MoveLog log) throws RefusalException {
        if (log.now().analysis().leftRecursive().isEmpty()) {
            return;
        }
        // A rule with no way out would be left with no alternative at all.
        UselessRuleRemoval.dropUnproductive(log);

        Set<Nonterminal> done = new HashSet<>();
        for (List<Nonterminal> cycle = firstCycle(log); !cycle.isEmpty(); cycle = firstCycle(log)) {
            if (!done.addAll(cycle)) {
                throw new RefusalException(
                        "The left recursion of " + cycle.get(0)
                                + " hides behind something that can vanish, so no loop stands for it. Remove left recursion instead, which adds rules.");
            }
            for (int i = 0; i < cycle.size(); i++) {
                for (Nonterminal earlier : cycle.subList(0, i)) {
                    substitute(log, cycle.get(i), earlier);
                }
                loop(log, cycle.get(i));
            }
        }
    }

    private static List<Nonterminal> firstCycle(MoveLog log) {
        IntermediateGrammar now = log.now();
        Analysis analysis = now.analysis();
        Set<Nonterminal> visible = Set.copyOf(now.visible());
        return analysis.leftRecursive().stream()
                .limit(1)
                .flatMap(rule -> analysis.leftRecursion().cycleOf(rule).stream())
                .map(rule -> visible.contains(rule) ? rule : now.original().owner(rule))
                .distinct()
                .toList();
    }

    private static void substitute(MoveLog log, Nonterminal head, Nonterminal earlier) throws RefusalException {
        List<List<Term>> bodies = opened(log.now().alternatives(head), earlier);
        if (bodies.stream().anyMatch(body -> startsWith(body, earlier))) {
            List<Alternative> replacements = log.now().alternatives(earlier);
            log.rewrite(
                    TransformMove.Kind.SUBSTITUTE_IN_CYCLE,
                    List.of(head, earlier),
                    alternatives(bodies.stream()
                            .flatMap(body -> startsWith(body, earlier)
                                    ? replacements.stream().map(first -> joined(first.terms(), rest(body)))
                                    : Stream.of(body))
                            .toList()));
        }
    }

    private static void loop(MoveLog log, Nonterminal head) throws RefusalException {
        List<List<Term>> bodies = opened(log.now().alternatives(head), head);
        List<List<Term>> starts =
                bodies.stream().filter(body -> !startsWith(body, head)).toList();
        if (starts.size() == bodies.size()) {
            return;
        }
        List<List<Term>> rounds = bodies.stream()
                .filter(body -> startsWith(body, head) && body.size() > 1)
                .map(LeftRecursionToLoops::rest)
                .toList();
        if (rounds.isEmpty()) {
            log.rewrite(TransformMove.Kind.DROP_CYCLE, List.of(head), alternatives(starts));
            return;
        }

        List<List<Term>> solid = starts.stream().filter(body -> !body.isEmpty()).toList();
        List<Term> first = starts.size() == 1 || solid.isEmpty()
                ? starts.get(0)
                : List.of(group(solid.size() < starts.size() ? Term.Times.OPTIONAL : Term.Times.ONCE, solid));
        log.rewrite(
                TransformMove.Kind.LOOP,
                List.of(head),
                alternatives(List.of(joined(first, List.of(group(Term.Times.ZERO_OR_MORE, rounds))))));
    }

    /** The bodies, with a leading choice or option multiplied out wherever that can start with the rule. */
    private static List<List<Term>> opened(List<Alternative> alternatives, Nonterminal rule) {
        List<List<Term>> bodies = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            List<Term> body = alternative.terms();
            List<List<Term>> inner = !body.isEmpty()
                            && body.get(0) instanceof Term.Group group
                            && (group.times() == Term.Times.ONCE || group.times() == Term.Times.OPTIONAL)
                    ? Stream.concat(
                                    opened(group.alternatives(), rule).stream(),
                                    Stream.of(List.<Term>of()).filter(any -> group.times() == Term.Times.OPTIONAL))
                            .toList()
                    : List.of();
            if (inner.stream().anyMatch(first -> startsWith(first, rule))) {
                inner.forEach(first -> bodies.add(joined(first, rest(body))));
            } else {
                bodies.add(body);
            }
        }
        return bodies;
    }

    private static boolean startsWith(List<Term> body, Nonterminal rule) {
        return !body.isEmpty()
                && body.get(0) instanceof Term.Use use
                && use.symbol().equals(rule);
    }

    private static Term group(Term.Times times, List<List<Term>> bodies) {
        return new Term.Group(times, alternatives(bodies), Span.at(0));
    }

    private static List<Alternative> alternatives(List<List<Term>> bodies) {
        return bodies.stream().map(body -> new Alternative(body, Span.at(0))).toList();
    }

    private static List<Term> rest(List<Term> body) {
        return body.subList(1, body.size());
    }

    private static List<Term> joined(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
