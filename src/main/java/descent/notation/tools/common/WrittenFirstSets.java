package descent.notation.tools.common;

import descent.grammar.Alternative;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** FIRST of rules as they are written, for the readers whose formats define something by it. */
public final class WrittenFirstSets {
    private final Map<Symbol, Set<Terminal>> firsts = new HashMap<>();
    private final Set<Symbol> nullable = new HashSet<>();

    public WrittenFirstSets(List<Rule> rules) {
        for (boolean grows = true; grows; ) {
            grows = false;
            // A rule mostly uses those below it.
            for (int i = rules.size() - 1; i >= 0; i--) {
                Cancellation.check();
                Rule rule = rules.get(i);
                for (Alternative alternative : rule.alternatives()) {
                    Set<Terminal> first = of(alternative.terms());
                    grows |= firsts.computeIfAbsent(rule.head(), head -> new LinkedHashSet<>())
                            .addAll(first);
                    grows |= canVanish(alternative.terms()) && nullable.add(rule.head());
                }
            }
        }
    }

    public Set<Terminal> of(List<Term> terms) {
        Set<Terminal> first = new LinkedHashSet<>();
        for (Term term : terms) {
            if (term instanceof Term.Group group) {
                group.alternatives().forEach(alternative -> first.addAll(of(alternative.terms())));
            } else if (term instanceof Term.Use use) {
                first.addAll(
                        use.symbol() instanceof Terminal terminal
                                ? Set.of(terminal)
                                : firsts.getOrDefault(use.symbol(), Set.of()));
            }
            if (!canVanish(term)) {
                break;
            }
        }
        return first;
    }

    public boolean canVanish(List<Term> terms) {
        return terms.stream().allMatch(this::canVanish);
    }

    private boolean canVanish(Term term) {
        return term instanceof Term.Group group
                ? group.times() == Term.Times.OPTIONAL
                        || group.times() == Term.Times.ZERO_OR_MORE
                        || group.alternatives().stream().anyMatch(alternative -> canVanish(alternative.terms()))
                : nullable.contains(((Term.Use) term).symbol());
    }
}
