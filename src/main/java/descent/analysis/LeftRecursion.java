package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The nonterminals that can reach themselves without a token being consumed: directly, indirectly or behind ε. */
public final class LeftRecursion {
    private final Grammar grammar;
    private final Nullability nullable;
    private final int[] cycleOf;
    private final Map<Nonterminal, Production> culprits = new HashMap<>();

    LeftRecursion(Grammar grammar, Nullability nullable) {
        this.grammar = grammar;
        this.nullable = nullable;
        cycleOf = new int[grammar.nonterminals().size()];
        Digraph startsWith = new Digraph(cycleOf.length);
        for (Production production : grammar.productions()) {
            for (Symbol leader : nullable.leaders(production.body())) {
                if (leader instanceof Nonterminal) {
                    startsWith.add(grammar.indexOf(production.head()), grammar.indexOf(leader));
                }
            }
        }
        List<List<Integer>> components = startsWith.components();
        for (int rank = 0; rank < components.size(); rank++) {
            for (int member : components.get(rank)) {
                cycleOf[member] = rank;
            }
        }
        grammar.productions().stream().filter(this::recurs).forEach(p -> culprits.putIfAbsent(p.head(), p));
    }

    public boolean exists() {
        return !culprits.isEmpty();
    }

    /** A number that is higher than that of all that the nonterminal can start with, but for those in a cycle with it. */
    public int rank(Nonterminal nonterminal) {
        return cycleOf[grammar.indexOf(nonterminal)];
    }

    public boolean of(Symbol symbol) {
        return culprits.containsKey(symbol);
    }

    /** The first production by which the nonterminal comes back to itself. */
    public Optional<Production> culprit(Nonterminal nonterminal) {
        return Optional.ofNullable(culprits.get(nonterminal));
    }

    /** The nonterminals that this one can start with and that can start with it, in written order. */
    public List<Nonterminal> cycleOf(Nonterminal member) {
        return grammar.nonterminals().stream()
                .filter(a -> cycleOf[grammar.indexOf(a)] == cycleOf[grammar.indexOf(member)])
                .toList();
    }

    public boolean recurs(Production production) {
        return wayBack(production.head(), production.body()).isPresent();
    }

    /** The symbol of the body that can stand first and leads back to the head. */
    public Optional<Symbol> wayBack(Nonterminal head, List<Symbol> body) {
        return nullable.leaders(body).stream()
                .filter(leader -> leader instanceof Nonterminal
                        && cycleOf[grammar.indexOf(leader)] == cycleOf[grammar.indexOf(head)])
                .findFirst();
    }
}
