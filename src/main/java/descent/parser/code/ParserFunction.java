package descent.parser.code;

import descent.grammar.Nonterminal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The function for one rule. */
public record ParserFunction(
        Nonterminal rule,
        ValueType result,
        List<Variable> parameters,
        List<Statement> body,
        Map<Variable, Local> locals) {
    /** What the code calls a parameter or a variable, and its type. */
    public record Local(String name, ValueType type) {}

    public Local local(Variable variable) {
        return Objects.requireNonNull(locals.get(variable));
    }
}
