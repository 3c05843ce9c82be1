package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import java.util.List;
import java.util.Set;

/** The nonterminals that can vanish, that is, derive ε. */
public final class Nullability {
    private final Set<Nonterminal> nullable;

    public Nullability(Grammar grammar) {
        nullable = ProductiveSymbols.onlyFrom(grammar, terminal -> false);
    }

    public boolean of(Symbol symbol) {
        return nullable.contains(symbol);
    }

    public boolean all(List<Symbol> symbols) {
        return nullable.containsAll(symbols);
    }

    /** The symbols that can stand first once those before them have vanished. */
    public List<Symbol> leaders(List<Symbol> symbols) {
        int vanishing = 0;
        while (vanishing < symbols.size() && of(symbols.get(vanishing))) {
            vanishing++;
        }
        return symbols.subList(0, Math.min(symbols.size(), vanishing + 1));
    }
}
