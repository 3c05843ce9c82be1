package descent.analysis;

import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;

/** PREDICT sets, and the LL(1) table that they fill. */
public final class Ll1Table {
    private final Grammar grammar;
    private final Nullability nullable;
    private final FirstSets first;
    private final FollowSets follow;
    private final List<TerminalSet> predicts;

    Ll1Table(Grammar grammar, Nullability nullable, FirstSets first, FollowSets follow) {
        this.grammar = grammar;
        this.nullable = nullable;
        this.first = first;
        this.follow = follow;
        predicts = grammar.productions().stream()
                .map(p -> predict(p.head(), p.body()))
                .toList();
    }

    /** A → α belongs in M[A, t] for each t in FIRST(α), and for each t in FOLLOW(A) if α can vanish. */
    public TerminalSet predict(Nonterminal head, List<Symbol> body) {
        TerminalSet starters = first.of(body);
        return nullable.all(body) ? starters.union(follow.of(head)) : starters;
    }

    public TerminalSet predict(Production production) {
        return predicts.get(production.index());
    }

    /** M[A, t] in written order: none is an error, and several are a conflict. */
    public List<Production> cell(Nonterminal row, Terminal column) {
        List<Production> cell = new ArrayList<>(1);
        for (Production production : grammar.productionsOf(row)) {
            if (predict(production).contains(column)) {
                cell.add(production);
            }
        }
        return cell;
    }

    /** The columns in which the row is not blank. */
    public TerminalSet filled(Nonterminal row) {
        return nullable.of(row) ? first.of(row).union(follow.of(row)) : first.of(row);
    }

    /** The terminals that more than one of these bodies predict. */
    public TerminalSet contested(Nonterminal head, List<List<Symbol>> bodies) {
        TerminalSet seen = first.of(List.of());
        TerminalSet twice = seen;
        for (List<Symbol> body : bodies) {
            TerminalSet predicted = predict(head, body);
            twice = twice.union(seen.intersection(predicted));
            seen = seen.union(predicted);
        }
        return twice;
    }
}
