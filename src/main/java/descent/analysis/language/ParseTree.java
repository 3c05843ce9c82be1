package descent.analysis.language;

import descent.grammar.Symbol;
import java.util.List;

/** A finished parse tree. Trees share subtrees and can be deep, so two are equal only if they are the same object. */
public final class ParseTree {
    private final Symbol symbol;
    private final List<ParseTree> children;

    ParseTree(Symbol symbol, List<ParseTree> children) {
        this.symbol = symbol;
        this.children = children;
    }

    public Symbol symbol() {
        return symbol;
    }

    /** None for a token, and none for a nonterminal that derives ε outright. */
    public List<ParseTree> children() {
        return children;
    }
}
