package descent.picture.drawing;

import descent.grammar.Symbol;
import descent.lexer.Token;
import descent.parser.trace.StackNode;

/**
 * What a figure stands for, so that pointing at it in one pane can light it in the others.
 *
 * @param node the index of a node of the trace, or -1
 * @param token the offset of a token in the input, or -1
 */
public record HoverTarget(Symbol symbol, int node, int token) {
    /** A symbol in general. */
    public static HoverTarget of(Symbol symbol) {
        return new HoverTarget(symbol, -1, -1);
    }

    /** One occurrence of a symbol in a run. */
    public static HoverTarget of(StackNode node) {
        return new HoverTarget(
                node.symbol(), node.index(), node.token().map(Token::offset).orElse(-1));
    }

    /** Occurrences match only themselves, and a symbol in general matches all of its occurrences. */
    public boolean matches(HoverTarget other) {
        if (isGeneral() || other.isGeneral()) {
            return symbol.equals(other.symbol);
        }
        return (node >= 0 && node == other.node) || (token >= 0 && token == other.token);
    }

    private boolean isGeneral() {
        return node < 0 && token < 0;
    }
}
