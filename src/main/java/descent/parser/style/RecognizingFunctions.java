package descent.parser.style;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.Statement;
import descent.parser.code.ValueType;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Functions that only read: they return nothing, or in the boolean style whether they succeeded. An ending says whether to return. */
final class RecognizingFunctions extends RuleStatements<Boolean> {
    private static final Statement SUCCEED = Statement.Line.of(Statement.Line.Kind.RETURN, Operation.TRUE.of());

    private final boolean isBoolean;

    RecognizingFunctions(ParserDefinition parser, boolean isBoolean) {
        super(parser);
        this.isBoolean = isBoolean;
    }

    List<ParserFunction> all() throws RefusalException {
        List<ParserFunction> functions =
                new ArrayList<>(List.of(function(parser.entry().head(), sequence(parser.entry(), isBoolean))));
        for (Nonterminal rule : grammar.written()) {
            Optional<Nonterminal> tail = parser.tail(rule);
            List<Statement> body = new ArrayList<>(choice(rule, isBoolean && tail.isEmpty()));
            if (tail.isPresent()) {
                body.add(loop(tail.get(), false));
                body.addAll(isBoolean ? List.of(SUCCEED) : List.of());
            }
            functions.add(function(rule, body));
        }
        return functions;
    }

    /** The reads at the end of a boolean function are its result. */
    @Override
    List<Statement> sequence(Production production, Boolean returns) throws RefusalException {
        List<Statement> statements = new ArrayList<>();
        List<Expression> reads = new ArrayList<>();
        List<Symbol> body = parser.ownBody(production);
        for (int i = 0; i < body.size(); i++) {
            if (!(body.get(i) instanceof Nonterminal helper) || !grammar.isHelper(helper)) {
                reads.add(new Expression.Read(new Item(production, i), List.of()));
                continue;
            }
            statements.addAll(lines(reads));
            reads.clear();
            boolean endsInside = returns && i == body.size() - 1 && !isLoop(helper);
            statements.addAll(isLoop(helper) ? List.of(loop(helper, false)) : choice(helper, endsInside));
            if (endsInside) {
                return statements;
            }
        }
        statements.addAll(
                !returns
                        ? lines(reads)
                        : List.of(
                                reads.isEmpty()
                                        ? SUCCEED
                                        : Statement.Line.of(Statement.Line.Kind.RETURN, Operation.ALL.of(reads))));
        return statements;
    }

    @Override
    List<Statement> otherwise(Nonterminal name, Boolean returns) {
        return returns && parser.exit(name).isPresent() ? List.of(SUCCEED) : List.of();
    }

    private List<Statement> lines(List<Expression> reads) {
        Statement.Line.Kind kind = isBoolean ? Statement.Line.Kind.REQUIRE : Statement.Line.Kind.DO;
        return reads.stream()
                .<Statement>map(read -> Statement.Line.of(kind, read))
                .toList();
    }

    private ParserFunction function(Nonterminal rule, List<Statement> body) {
        return new ParserFunction(rule, isBoolean ? ValueType.TRUTH : ValueType.NOTHING, List.of(), body, Map.of());
    }
}
