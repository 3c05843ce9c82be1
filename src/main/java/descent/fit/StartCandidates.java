package descent.fit;

import descent.analysis.language.SearchBudget;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The other nonterminals that a grammar may be meant to start at. None is a mere part of the present one, which would hide a mistake. */
final class StartCandidates {
    private static final Pattern WHOLE =
            Pattern.compile("(?i)<?(program\\w*|prog|start|goal|root|file|script|(compilation|translation).?unit)>?");
    private static final int MOST_TRIED = 4;

    private StartCandidates() {}

    /** The one that reaches most rules first. */
    static List<Nonterminal> of(Grammar grammar, SearchBudget budget) {
        Set<Nonterminal> present = reach(grammar, grammar.start(), budget);
        boolean isWhole = isWhole(grammar.start());
        Map<Nonterminal, Set<Nonterminal>> reached = new HashMap<>();
        for (Nonterminal other : grammar.written()) {
            if (!budget.isSpent() && (!present.contains(other) || (isWhole(other) && !isWhole))) {
                reached.put(other, reach(grammar, other, budget));
            }
        }
        Set<Nonterminal> parts = new HashSet<>();
        reached.forEach((whole, itsParts) -> itsParts.stream()
                .filter(part ->
                        !isWhole(part) && !reached.getOrDefault(part, Set.of()).contains(whole))
                .forEach(parts::add));
        return grammar.written().stream()
                .filter(other -> !parts.contains(other)
                        && reached.getOrDefault(other, Set.of()).size() >= present.size() + (isWhole(other) ? 0 : 1))
                .sorted(Comparator.comparing((Nonterminal other) -> !isWhole(other))
                        .thenComparingInt(
                                other -> -reached.getOrDefault(other, Set.of()).size()))
                .limit(MOST_TRIED)
                .toList();
    }

    private static boolean isWhole(Nonterminal nonterminal) {
        return WHOLE.matcher(nonterminal.name()).matches();
    }

    private static Set<Nonterminal> reach(Grammar grammar, Nonterminal from, SearchBudget budget) {
        Set<Nonterminal> seen = new HashSet<>(List.of(from));
        Deque<Nonterminal> todo = new ArrayDeque<>(seen);
        while (!todo.isEmpty()) {
            for (Production production : grammar.productionsOf(todo.pop())) {
                budget.spend(1);
                for (Symbol symbol : production.body()) {
                    if (symbol instanceof Nonterminal next && seen.add(next)) {
                        todo.push(next);
                    }
                }
            }
        }
        return seen;
    }
}
