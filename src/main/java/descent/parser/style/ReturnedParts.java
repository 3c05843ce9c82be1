package descent.parser.style;

import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.ast.FunctionRoles;
import descent.parser.ast.Templates;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.Statement;
import descent.parser.code.ValueType;
import descent.parser.code.Variable;
import descent.source.Cancellation;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Finishes the drafts. A function for a mere part of a rule, such as an option, returns whichever of its parts a caller uses. */
final class ReturnedParts {
    private final ParserDefinition parser;
    private final Templates templates;
    private final Map<Nonterminal, ComputingFunctions.Draft> drafts;
    private final Map<Symbol, List<Variable>> returned = new HashMap<>();

    ReturnedParts(ParserDefinition parser, Templates templates) throws RefusalException {
        this.parser = parser;
        this.templates = templates;
        drafts = new ComputingFunctions(parser, templates).all();

        for (boolean grew = true; grew; ) {
            grew = false;
            for (Nonterminal rule : drafts.keySet()) {
                Cancellation.check();
                for (Variable variable : Tidying.needed(body(rule))) {
                    grew |= !variable.calls().isEmpty() && request(variable);
                }
            }
        }
    }

    List<ParserFunction> functions() throws RefusalException {
        List<ParserFunction> functions = new ArrayList<>();
        for (Map.Entry<Nonterminal, ComputingFunctions.Draft> draft : drafts.entrySet()) {
            Nonterminal rule = draft.getKey();
            if (parts(rule).size() > 1 && evaluates()) {
                throw templates.unclear(rule);
            }
            List<Variable> parameters = draft.getValue().parameters();
            List<Statement> body = body(rule).stream()
                    .map(statement -> statement.withExpressions(value -> fetched(value, parameters)))
                    .toList();
            functions.add(Scopes.of(
                    rule,
                    resultOf(rule),
                    new ComputingFunctions.Draft(parameters, Tidying.tidy(body)),
                    parser,
                    templates.roles(),
                    this::typeOf));
        }
        return functions;
    }

    private List<Statement> body(Nonterminal rule) {
        List<Statement> body =
                new ArrayList<>(Objects.requireNonNull(drafts.get(rule)).body());
        List<Expression> parts = parts(rule).stream().map(Variable::use).toList();
        if (!parts.isEmpty()) {
            body.add(ComputingFunctions.returning(parts.size() == 1 ? parts.get(0) : Operation.LIST.of(parts)));
        }
        return body;
    }

    /** Says whether it is new. */
    private boolean request(Variable variable) {
        List<Variable> parts = returned.computeIfAbsent(variable.calls().get(0).next(), unseen -> new ArrayList<>());
        return !parts.contains(inside(variable)) && parts.add(inside(variable));
    }

    /** With each part taken from what its function returned. A node that has them all, in order, takes them as one list. */
    private Expression fetched(Expression value, List<Variable> parameters) {
        return value.map(part -> {
            if (part.is(Operation.NODE)) {
                return Operation.NODE.of(joined(part.operands()));
            }
            if (!(part instanceof Expression.Use use)
                    || use.variable().calls().isEmpty()
                    || parameters.contains(use.variable())) {
                return part;
            }
            Item call = use.variable().calls().get(0);
            return partsOf(Variable.at(call)).get(parts(call.next()).indexOf(inside(use.variable())));
        });
    }

    private List<Expression> joined(List<Expression> children) {
        List<Expression> joined = new ArrayList<>(children);
        for (Expression child : children) {
            if (child.is(Operation.PART) && child.operands().get(0) instanceof Expression.Use whole) {
                List<Expression> all = partsOf(whole.variable());
                int from = Collections.indexOfSubList(joined, all);
                if (from >= 0) {
                    joined.subList(from + 1, from + all.size()).clear();
                    joined.set(from, whole);
                }
            }
        }
        return joined;
    }

    private List<Expression> partsOf(Variable result) {
        int count = parts(result.symbol()).size();
        return count == 1
                ? List.of(result.use())
                : IntStream.range(0, count)
                        .mapToObj(index -> Operation.PART.of(result.use(), new Expression.Index(index)))
                        .toList();
    }

    private ValueType resultOf(Symbol symbol) {
        if (symbol instanceof Terminal) {
            return evaluates() ? ValueType.TOKEN : ValueType.NODE;
        }
        if (!parser.grammar().isHelper(symbol) && templates.roles().of(symbol) == FunctionRoles.Role.PARTS) {
            return parts(symbol).isEmpty()
                    ? ValueType.NOTHING
                    : typeOf(parts(symbol).get(0));
        }
        return evaluates() ? ValueType.NUMBER : ValueType.NODE;
    }

    private ValueType typeOf(Variable variable) {
        return resultOf(variable.symbol());
    }

    private List<Variable> parts(Symbol rule) {
        return returned.getOrDefault(rule, List.of());
    }

    private boolean evaluates() {
        return parser.policy().style() == Policy.Style.EVALUATE;
    }

    /** As the function that is called first knows it. */
    private static Variable inside(Variable variable) {
        return variable.through(variable.calls().subList(1, variable.calls().size()));
    }
}
