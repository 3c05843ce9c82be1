package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The test for LL(k) proper. Strong LL(k) chooses by FOLLOW_k of a rule; here each call of it has its own set, of what can follow
 * that call. For k = 1 the two agree.
 */
public final class FullLl {
    private record Call(Nonterminal rule, Set<List<Terminal>> follow) {}

    private FullLl() {}

    /** Empty if the budget ends first, or if useless rules would make the answer differ from the table's. */
    public static Optional<Boolean> holds(Analysis analysis, int k) {
        if (!analysis.leftRecursive().isEmpty()
                || !analysis.unreachable().isEmpty()
                || !analysis.unproductive().isEmpty()) {
            return Optional.empty();
        }
        return StrongLl.of(analysis.grammar(), k).flatMap(sets -> {
            boolean holds = decidesEveryCall(analysis.grammar(), sets);
            return sets.isOverBudget() ? Optional.empty() : Optional.of(holds);
        });
    }

    /** The smallest k for which the grammar is known to be LL(k) and not strong LL(k), given the smallest for which it is strong. */
    public static OptionalInt smallestNotStrong(Analysis analysis, OptionalInt strong) {
        return IntStream.range(2, strong.orElse(Policy.MOST_LOOKAHEAD + 1))
                .filter(k -> holds(analysis, k).orElse(false))
                .findFirst();
    }

    private static boolean decidesEveryCall(Grammar grammar, StrongLl sets) {
        Set<Call> seen = new HashSet<>();
        Deque<Call> todo = new ArrayDeque<>(List.of(new Call(grammar.start(), Set.of(List.of(Terminal.END)))));
        while (!todo.isEmpty() && !sets.isOverBudget()) {
            Cancellation.check();
            Call call = todo.remove();
            Set<List<Terminal>> taken = new HashSet<>();
            for (Production production : seen.add(call) ? grammar.productionsOf(call.rule()) : List.<Production>of()) {
                Set<List<Terminal>> after = call.follow();
                for (int i = production.body().size() - 1; i >= 0; i--) {
                    Symbol symbol = production.body().get(i);
                    if (symbol instanceof Nonterminal callee) {
                        todo.add(new Call(callee, after));
                    }
                    after = sets.join(List.of(symbol), after);
                }
                if (!after.stream().allMatch(taken::add)) {
                    return false;
                }
            }
        }
        return true;
    }
}
