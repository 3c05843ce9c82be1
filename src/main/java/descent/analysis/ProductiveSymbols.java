package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the nonterminals that derive a string of some kind: the empty one (nullable) or any at all (productive). */
public final class ProductiveSymbols {
    private ProductiveSymbols() {}

    public static Set<Nonterminal> productive(Grammar grammar) {
        return onlyFrom(grammar, terminal -> true);
    }

    /** A head qualifies once every symbol of one of its bodies does; {@code given} says which terminals do. */
    static Set<Nonterminal> onlyFrom(Grammar grammar, Predicate<Terminal> given) {
        int[] missing = new int[grammar.productions().size()];
        Map<Symbol, List<Production>> waiting = new HashMap<>();
        Queue<Nonterminal> proven = new ArrayDeque<>();
        for (Production production : grammar.productions()) {
            for (Symbol symbol : production.body()) {
                if (!(symbol instanceof Terminal terminal && given.test(terminal))) {
                    missing[production.index()]++;
                    waiting.computeIfAbsent(symbol, s -> new ArrayList<>()).add(production);
                }
            }
            if (missing[production.index()] == 0) {
                proven.add(production.head());
            }
        }
        Set<Nonterminal> found = new HashSet<>();
        while (!proven.isEmpty()) {
            Nonterminal next = proven.remove();
            if (found.add(next)) {
                for (Production production : waiting.getOrDefault(next, List.of())) {
                    if (--missing[production.index()] == 0) {
                        proven.add(production.head());
                    }
                }
            }
        }
        return found;
    }
}
