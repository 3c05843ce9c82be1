package descent.parser.ast;

import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.code.Expression;
import descent.parser.code.Variable;
import java.util.Map;
import java.util.Set;

/**
 * One way through a rule or through a round of a loop, and the expression that then gives its result.
 *
 * @param bound what has been read on that way
 */
public record Template(Map<Variable, Binding> bound, Set<Production> taken, Expression result) {
    /**
     * What a variable holds.
     *
     * @param sign its text, for a token that can be one of several signs of arithmetic and is this one; else empty
     */
    public record Binding(Symbol symbol, String sign) {}
}
