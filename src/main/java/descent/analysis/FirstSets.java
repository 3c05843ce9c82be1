package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.BitSet;
import java.util.List;

/** FIRST(α): the terminals that can start a string derived from α. Whether α can vanish is {@link Nullability}. */
public final class FirstSets {
    private final Grammar grammar;
    private final Nullability nullable;
    private final List<BitSet> sets;

    /** For A → α X β where α can vanish, FIRST(A) includes FIRST(X). */
    FirstSets(Grammar grammar, Nullability nullable) {
        this.grammar = grammar;
        this.nullable = nullable;
        List<BitSet> own =
                grammar.nonterminals().stream().map(a -> new BitSet()).toList();
        Digraph includes = new Digraph(own.size());
        for (Production production : grammar.productions()) {
            int head = grammar.indexOf(production.head());
            for (Symbol leader : nullable.leaders(production.body())) {
                if (leader instanceof Terminal) {
                    own.get(head).set(grammar.indexOf(leader));
                } else {
                    includes.add(head, grammar.indexOf(leader));
                }
            }
        }
        sets = includes.propagate(own);
    }

    public TerminalSet of(Nonterminal nonterminal) {
        return new TerminalSet(grammar, sets.get(grammar.indexOf(nonterminal)));
    }

    public TerminalSet of(List<Symbol> symbols) {
        BitSet starters = new BitSet();
        nullable.leaders(symbols).forEach(leader -> addTo(starters, leader));
        return new TerminalSet(grammar, starters);
    }

    void addTo(BitSet starters, Symbol symbol) {
        if (symbol instanceof Terminal) {
            starters.set(grammar.indexOf(symbol));
        } else {
            starters.or(sets.get(grammar.indexOf(symbol)));
        }
    }
}
