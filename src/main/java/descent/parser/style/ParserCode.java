package descent.parser.style;

import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.parser.ast.Templates;
import descent.parser.code.Expression;
import descent.parser.code.ParserFunction;
import descent.parser.code.Statement;
import descent.source.RefusalException;
import java.util.List;
import java.util.Optional;

/**
 * A parser's functions, which the code pane shows, the generator writes out, and a {@link CodeRun} follows.
 *
 * @param style the one that they are written in
 * @param functions the entry first
 * @param refusal why that is not the style which the policy asks for, if it is not
 */
public record ParserCode(
        ParserDefinition parser, Policy.Style style, List<ParserFunction> functions, Optional<String> refusal) {
    /** Falls back on functions that only recognize. */
    public static ParserCode of(ParserDefinition parser) {
        try {
            return orRefusal(parser);
        } catch (RefusalException refusal) {
            return new ParserCode(
                    parser,
                    Policy.Style.RECOGNIZE,
                    of(parser.with(parser.policy().with(Policy.Style.RECOGNIZE)))
                            .functions(),
                    Optional.ofNullable(refusal.getMessage()));
        }
    }

    /** In the style that the policy asks for, and no other. */
    public static ParserCode orRefusal(ParserDefinition parser) throws RefusalException {
        Policy.Style style = parser.policy().style();
        return new ParserCode(parser, style, functions(parser, style), Optional.empty());
    }

    private static List<ParserFunction> functions(ParserDefinition parser, Policy.Style style) throws RefusalException {
        if (style == Policy.Style.BOOLEAN && parser.policy().recovers()) {
            throw new RefusalException(
                    "A boolean function fails at the first error, so that style cannot go with recovery.");
        }
        if (!style.computes()) {
            return new RecognizingFunctions(parser, style == Policy.Style.BOOLEAN).all();
        }
        List<ParserFunction> functions = new ReturnedParts(parser, new Templates(parser)).functions();
        if (style == Policy.Style.EVALUATE && !hasArithmetic(functions)) {
            throw new RefusalException("No rule has + - * or / between two operands, so there is nothing to evaluate.");
        }
        return functions;
    }

    private static boolean hasArithmetic(List<ParserFunction> functions) {
        return functions.stream()
                .flatMap(function -> Statement.all(function.body()).stream())
                .flatMap(statement -> statement.expression().stream())
                .flatMap(Expression::parts)
                .anyMatch(part -> part instanceof Expression.Apply apply
                        && apply.operation().sign().isPresent());
    }
}
