package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Cancellation;
import java.util.BitSet;
import java.util.List;

/** FOLLOW(A): the terminals that can come right after A, by the textbook's rules over all productions. */
public final class FollowSets {
    private final Grammar grammar;
    private final List<BitSet> sets;

    /** The end of input follows the start symbol. For A → α B β, FOLLOW(B) has FIRST(β), and FOLLOW(A) if β can vanish. */
    FollowSets(Grammar grammar, Nullability nullable, FirstSets first) {
        this.grammar = grammar;
        List<BitSet> own =
                grammar.nonterminals().stream().map(a -> new BitSet()).toList();
        Digraph includes = new Digraph(own.size());
        own.get(grammar.indexOf(grammar.start())).set(grammar.indexOf(Terminal.END));
        for (Production production : grammar.productions()) {
            Cancellation.check();
            BitSet firstOfRest = new BitSet();
            boolean restVanishes = true;
            for (int i = production.body().size() - 1; i >= 0; i--) {
                Symbol symbol = production.body().get(i);
                if (symbol instanceof Nonterminal) {
                    own.get(grammar.indexOf(symbol)).or(firstOfRest);
                    if (restVanishes) {
                        includes.add(grammar.indexOf(symbol), grammar.indexOf(production.head()));
                    }
                }
                if (!nullable.of(symbol)) {
                    firstOfRest.clear();
                    restVanishes = false;
                }
                first.addTo(firstOfRest, symbol);
            }
        }
        sets = includes.propagate(own);
    }

    public TerminalSet of(Nonterminal nonterminal) {
        return new TerminalSet(grammar, sets.get(grammar.indexOf(nonterminal)));
    }
}
