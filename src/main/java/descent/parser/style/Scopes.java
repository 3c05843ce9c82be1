package descent.parser.style;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.ast.FunctionRoles;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.PartNames;
import descent.parser.code.Statement;
import descent.parser.code.ValueType;
import descent.parser.code.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declares each variable of a function in the innermost block that holds all its uses, under a name that is free there. */
final class Scopes {
    /** The code uses these for other things. */
    private static final List<String> TAKEN = List.of(
            "t",
            "level",
            "sync",
            "at",
            "peek",
            "expect",
            "check",
            "node",
            "nodes",
            "add",
            "part",
            "only",
            "tokens",
            "position",
            "std",
            "leave",
            "errors",
            "expected",
            "main");

    private final ParserDefinition parser;
    private final FunctionRoles roles;
    private final Function<Variable, ValueType> types;
    private final Map<Variable, ParserFunction.Local> locals = new HashMap<>();
    private final Map<Variable, String> wishes = new HashMap<>();

    /** Those that are declared ahead of the statement that sets them. */
    private final Set<Variable> early = new HashSet<>();

    private Scopes(ParserDefinition parser, FunctionRoles roles, Function<Variable, ValueType> types) {
        this.parser = parser;
        this.roles = roles;
        this.types = types;
    }

    static ParserFunction of(
            Nonterminal rule,
            ValueType result,
            ComputingFunctions.Draft draft,
            ParserDefinition parser,
            FunctionRoles roles,
            Function<Variable, ValueType> types) {
        Scopes scopes = new Scopes(parser, roles, types);
        Statement.all(draft.body()).forEach(scopes::noteRoles);
        Set<String> names = new HashSet<>(TAKEN);
        draft.parameters().forEach(parameter -> scopes.name(parameter, names));
        List<Statement> body = scopes.declared(draft.body(), names);
        return new ParserFunction(rule, result, draft.parameters(), body, Map.copyOf(scopes.locals));
    }

    private List<Statement> declared(List<Statement> block, Set<String> outer) {
        Set<String> names = new HashSet<>(outer);
        List<Statement> result = new ArrayList<>();
        for (int i = 0; i < block.size(); i++) {
            Statement statement = block.get(i);
            Set<Variable> later = mentions(block.subList(i + 1, block.size()));
            Optional<Variable> fresh = statement.target().filter(target -> !locals.containsKey(target));
            for (Variable variable : mentions(List.of(statement))) {
                if (locals.containsKey(variable) || (!later.contains(variable) && isInOneBlock(variable, statement))) {
                    continue;
                }
                name(variable, names);
                if (!fresh.equals(Optional.of(variable))) {
                    early.add(variable);
                    Operation nothing = sets(statement, variable) ? Operation.UNSET : Operation.ABSENT;
                    result.add(new Statement.Line(Statement.Line.Kind.DECLARE, Optional.of(variable), nothing.of()));
                }
            }
            result.add(
                    fresh.isPresent()
                            ? new Statement.Line(
                                    Statement.Line.Kind.DECLARE,
                                    fresh,
                                    statement.expression().orElseThrow())
                            : withStandIns(statement).withBlocks(inner -> declared(inner, names)));
        }
        return result;
    }

    /** Where recovery gives a choice up, the code after it must still find something in the variables. */
    private Statement withStandIns(Statement statement) {
        if (!(statement instanceof Statement.Choose choose)
                || !parser.policy().synchronizes()
                || parser.exit(choose.name()).isPresent()
                || !choose.otherwise().isEmpty()) {
            return statement;
        }
        List<Statement> standIns = Statement.targets(choose.branches().get(0).body())
                .distinct()
                .filter(early::contains)
                .<Statement>map(variable -> Statement.Line.assigning(
                        variable,
                        (types.apply(variable) == ValueType.NUMBER ? Operation.NO_VALUE : Operation.MISSING).of()))
                .toList();
        return new Statement.Choose(choose.name(), false, choose.branches(), standIns);
    }

    /** Whether every way through the statement sets the variable. */
    private boolean sets(Statement statement, Variable variable) {
        List<List<Statement>> blocks = statement.blocks();
        if (statement instanceof Statement.Choose choose
                && parser.exit(choose.name()).isEmpty()) {
            blocks = blocks.subList(0, blocks.size() - 1);
        }
        return statement instanceof Statement.Line
                ? statement.target().equals(Optional.of(variable))
                : blocks.stream().allMatch(block -> block.stream().anyMatch(inner -> sets(inner, variable)));
    }

    private static boolean isInOneBlock(Variable variable, Statement statement) {
        return statement.expression().stream().flatMap(Expression::variables).noneMatch(variable::equals)
                && statement.blocks().stream()
                                .filter(block -> mentions(block).contains(variable))
                                .count()
                        == 1;
    }

    private static Set<Variable> mentions(List<Statement> block) {
        return Stream.concat(Statement.targets(block), Statement.uses(block))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** What a variable is used for names it best: as the items of a list, or as an operand. */
    private void noteRoles(Statement statement) {
        if (statement instanceof Statement.Line line && line.value().is(Operation.LIST)) {
            line.target().ifPresent(list -> wishes.put(list, "items"));
        }
        for (Expression part :
                statement.expression().stream().flatMap(Expression::parts).toList()) {
            List<Expression> operands = part.operands();
            boolean isInfix = part instanceof Expression.Apply apply
                    && (apply.operation().sign().isPresent()
                            || (part.is(Operation.NODE) && operands.size() == 3 && isSign(operands.get(0))));
            if (part.is(Operation.ADD)) {
                wish(operands.get(0), "items");
            } else if (part.is(Operation.LIST_NODE) || part.is(Operation.ITEM_OR)) {
                wish(operands.get(part.is(Operation.LIST_NODE) ? 1 : 0), "items");
            } else if (isInfix) {
                wish(operands.get(operands.size() - 2), "left");
                wish(operands.get(operands.size() - 1), "right");
            }
        }
    }

    private boolean isSign(Expression label) {
        return label instanceof Expression.Text text
                ? text.text().matches("[-+*/%^<>=!&|]+")
                : label.variables()
                        .anyMatch(token -> roles.isOperator(token.symbol()) || token.symbol() instanceof Nonterminal);
    }

    private void wish(Expression operand, String name) {
        if (operand instanceof Expression.Use use && use.variable().symbol() instanceof Nonterminal) {
            wishes.putIfAbsent(use.variable(), name);
        }
    }

    private void name(Variable variable, Set<String> names) {
        locals.put(variable, new ParserFunction.Local(PartNames.fresh(wish(variable), names), types.apply(variable)));
    }

    private String wish(Variable variable) {
        Symbol symbol = variable.symbol();
        boolean isNumber = types.apply(variable) == ValueType.NUMBER;
        if (symbol instanceof Terminal) {
            return roles.isOperator(symbol) ? "op" : PartNames.variable(symbol.name(), "token");
        }
        if (variable.place().isEmpty() || (roles.of(symbol) == FunctionRoles.Role.LOOP && !roles.isList(symbol))) {
            return isNumber ? "value" : wishes.getOrDefault(variable, "left");
        }
        Item place = variable.place().get();
        String own = PartNames.variable(symbol.name(), "");
        return PartNames.role(place.production().body().subList(0, place.dot()))
                .or(() -> Optional.ofNullable(wishes.get(variable)))
                .orElse(own.length() > 1 ? own : isNumber ? "value" : "tree");
    }
}
