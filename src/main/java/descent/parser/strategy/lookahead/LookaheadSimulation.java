package descent.parser.strategy.lookahead;

import descent.analysis.Analysis;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Moves a set of stacks past one token, by every way of expanding them. The grammar may have no left recursion but that of
 * a loop whose body can vanish.
 */
public final class LookaheadSimulation {
    /** Stacks that differ only further down than this are compared again once the tokens have brought that part up. */
    private static final int DEEPEST_COMPARISON = 200;

    private record Move(StackSet from, Terminal token) {}

    private record Pair(StackSet larger, StackSet smaller) {}

    private final Analysis analysis;
    private final StackSetFactory sets;
    private final Comparator<Symbol> callersFirst;
    private final Map<Move, StackSet> moves = new HashMap<>();
    private final Map<Pair, Boolean> inclusions = new HashMap<>();

    public LookaheadSimulation(Analysis analysis, StackSetFactory sets) {
        this.analysis = analysis;
        this.sets = sets;
        callersFirst = Comparator.<Symbol>comparingInt(symbol -> symbol instanceof Nonterminal rule
                        ? -analysis.leftRecursion().rank(rule)
                        : 1)
                .thenComparingInt(analysis.grammar()::indexOf);
    }

    /** The stacks that are left once the token has been matched. */
    public StackSet after(StackSet stacks, Terminal token) {
        return moves.computeIfAbsent(new Move(stacks, token), unseen -> {
            Expansion expansion = new Expansion(token, Set.of());
            exposed(stacks).forEach(cell -> expansion.reach(cell.top, cell.below));
            return expansion.finish();
        });
    }

    /** The same, if one of the body's first symbols must take the token itself, without going round those loops again. */
    public StackSet afterStarting(List<Symbol> body, StackSet below, Terminal token, Set<Nonterminal> loops) {
        Expansion expansion = new Expansion(token, loops);
        expansion.reach(body, below);
        return expansion.finish();
    }

    /** Whether all that the smaller could go on to accept, the larger can too. A no may only mean that it is not plain yet. */
    public boolean includes(StackSet larger, StackSet smaller) {
        return includes(larger, smaller, 0);
    }

    /** Each of the smaller's stacks is one of the larger's, but for symbols that can vanish. */
    private boolean includes(StackSet larger, StackSet smaller, int depth) {
        if (larger.equals(smaller) || depth == DEEPEST_COMPARISON || sets.isExhausted()) {
            return larger.equals(smaller);
        }
        Boolean known = inclusions.get(new Pair(larger, smaller));
        if (known == null) {
            Cancellation.check();
            Set<StackSet> exposed = exposed(larger);
            sets.spend(exposed.size() * smaller.cells.size() + StackSetFactory.MOVES_TO_MAKE_ONE);
            known = smaller.cells.stream()
                    .allMatch(cell -> exposed.contains(cell)
                            || exposed.stream()
                                    .anyMatch(other -> other.top.equals(cell.top)
                                            && includes(other.below, cell.below, depth + 1)));
            inclusions.put(new Pair(larger, smaller), known);
        }
        return known;
    }

    /** The cells that are on top, or can be once those above them have vanished. */
    private Set<StackSet> exposed(StackSet stacks) {
        Set<StackSet> cells = new LinkedHashSet<>();
        Deque<StackSet> todo = new ArrayDeque<>(stacks.cells);
        while (!todo.isEmpty()) {
            StackSet cell = todo.remove();
            sets.spend(1);
            if (cells.add(cell) && analysis.nullable().of(cell.top)) {
                todo.addAll(cell.below.cells);
            }
        }
        return cells;
    }

    /** Expands each symbol that can start with the token once, over all the stacks that it was met on. */
    private final class Expansion {
        private record Met(Symbol symbol, StackSet below) {}

        private final Terminal token;
        private final Set<Met> seen = new HashSet<>();
        private final Set<Nonterminal> barred;
        private final NavigableMap<Symbol, Set<StackSet>> waiting = new TreeMap<>(callersFirst);

        Expansion(Terminal token, Set<Nonterminal> barred) {
            this.token = token;
            this.barred = barred;
        }

        void reach(List<Symbol> body, StackSet below) {
            for (int i = 0; i < analysis.nullable().leaders(body).size(); i++) {
                if (takesToken(body.get(i))) {
                    reach(body.get(i), sets.push(body.subList(i + 1, body.size()), below));
                }
            }
        }

        void reach(Symbol symbol, StackSet below) {
            if (takesToken(symbol) && seen.add(new Met(symbol, below))) {
                waiting.computeIfAbsent(symbol, unseen -> new LinkedHashSet<>()).add(below);
            }
        }

        StackSet finish() {
            while (!waiting.isEmpty() && !sets.isExhausted()) {
                Map.Entry<Symbol, Set<StackSet>> next = waiting.pollFirstEntry();
                StackSet below = sets.union(next.getValue());
                if (!(next.getKey() instanceof Nonterminal rule)) {
                    return below;
                }
                seen.add(new Met(rule, below));
                for (Production production : analysis.grammar().productionsOf(rule)) {
                    sets.spend(1);
                    if (analysis.isProductive(production)) {
                        reach(production.body(), below);
                    }
                }
            }
            return StackSet.NONE;
        }

        private boolean takesToken(Symbol symbol) {
            return symbol instanceof Nonterminal rule
                    ? analysis.first().of(rule).contains(token) && !barred.contains(rule)
                    : symbol.equals(token);
        }
    }
}
