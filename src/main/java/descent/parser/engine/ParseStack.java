package descent.parser.engine;

import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.recovery.ErrorRecovery;
import descent.parser.trace.StackNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The machine's stack. Each cell points to the one under it, so the stacks of all steps share their tails. */
final class ParseStack {
    private final ParserDefinition parser;
    private final ErrorRecovery recovery;
    private StackNode top;
    private StackNode topAfterMatch;

    /** It starts as the start symbol on the end marker. */
    ParseStack(ParserDefinition parser, StackNode entry, ErrorRecovery recovery) {
        this.parser = parser;
        this.recovery = recovery;
        List<Item> sites = parser.items(parser.entry());
        top = cell(sites.get(0), entry, cell(sites.get(1), entry, null, 0), 0);
        topAfterMatch = top;
    }

    StackNode top() {
        return top;
    }

    /** The stack as the last match left it. */
    StackNode topAfterMatch() {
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
        StackNode head = top;
        List<Item> sites = parser.items(production);
        pop();
        for (int i = sites.size() - 1; i >= 0; i--) {
            top = cell(sites.get(i), head.owner(), top, head.decidedAt());
        }
    }

    private StackNode cell(Item site, StackNode parent, @Nullable StackNode below, int step) {
        Symbol symbol = site.next();
        return new StackNode(
                symbol,
                parser.grammar().isHelper(symbol),
                site,
                parent,
                below,
                step,
                recovery.resumesAt(symbol, below));
    }
}
