package descent.parser.engine;

import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.Parser;
import descent.parser.recovery.ErrorRecovery;
import descent.parser.trace.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The machine's stack. Each cell points to the one under it, so the stacks of all steps share their tails. */
final class ParseStack {
    private final Parser parser;
    private final ErrorRecovery recovery;
    private Node top;
    private Node topAfterMatch;

    /** It starts as the start symbol on the end marker. */
    ParseStack(Parser parser, Node entry, ErrorRecovery recovery) {
        this.parser = parser;
        this.recovery = recovery;
        List<Item> sites = parser.items(parser.entry());
        top = cell(sites.get(0), entry, cell(sites.get(1), entry, null, 0), 0);
        topAfterMatch = top;
    }

    Node top() {
        return top;
    }

    /** The stack as the last match left it. */
    Node topAfterMatch() {
        return topAfterMatch;
    }

    void pop() {
        top = top.below();
    }

    void popMatched() {
        pop();
        topAfterMatch = top;
    }

    /** Pops a nonterminal, and pushes the body so that its first symbol is on top. */
    void replaceTop(Production production) {
        Node head = top;
        List<Item> sites = parser.items(production);
        pop();
        for (int i = sites.size() - 1; i >= 0; i--) {
            top = cell(sites.get(i), head.owner(), top, head.decidedAt());
        }
    }

    private Node cell(Item site, Node parent, @Nullable Node below, int step) {
        Symbol symbol = site.production().body().get(site.dot());
        return new Node(
                symbol,
                parser.grammar().isHelper(symbol),
                site,
                parent,
                below,
                step,
                recovery.resumesAt(symbol, below));
    }
}
