package descent.parser.style;

import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.ast.FunctionRoles;
import descent.parser.ast.Template;
import descent.parser.ast.Templates;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.Statement;
import descent.parser.code.Variable;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** First drafts of the functions that return a number or a node. Each keeps all that it reads in a variable, needed or not. */
final class ComputingFunctions extends RuleStatements<ComputingFunctions.Ending> {
    /** A function whose variables have neither names nor scopes yet. */
    record Draft(List<Variable> parameters, List<Statement> body) {}

    /**
     * What is done once a phrase or a round has been read.
     *
     * @param ways those that can have led here; none where this is no end
     * @param target what takes the result; with none it is returned
     */
    record Ending(List<Template> ways, Optional<Variable> target) {
        static final Ending NONE = new Ending(List.of(), Optional.empty());

        Ending taking(Production production) {
            return new Ending(
                    ways.stream()
                            .filter(way -> way.taken().contains(production))
                            .toList(),
                    target);
        }

        Statement finish(Expression result) {
            return target.map(variable -> Statement.Line.assigning(variable, result))
                    .orElse(returning(result));
        }
    }

    private final Templates templates;
    private final FunctionRoles roles;
    private final Map<Nonterminal, Draft> drafts = new HashMap<>();

    ComputingFunctions(ParserDefinition parser, Templates templates) {
        super(parser);
        this.templates = templates;
        roles = templates.roles();
    }

    /** The entry first, and then in the order of the rules. A function that hands back parts has no return statement yet. */
    Map<Nonterminal, Draft> all() throws RefusalException {
        for (Nonterminal rule : roles.rules()) {
            if (roles.of(rule) != FunctionRoles.Role.ENDING) {
                drafts.put(rule, draft(rule));
            }
        }
        List<Statement> entry = new ArrayList<>(sequence(parser.entry(), Ending.NONE));
        entry.add(returning(Variable.at(new Item(parser.entry(), 0)).use()));

        Map<Nonterminal, Draft> ordered =
                new LinkedHashMap<>(Map.of(parser.entry().head(), new Draft(List.of(), entry)));
        roles.rules().forEach(rule -> ordered.put(rule, Objects.requireNonNull(drafts.get(rule))));
        return ordered;
    }

    private Draft draft(Nonterminal rule) throws RefusalException {
        Variable soFar = Variable.soFar(rule);
        Optional<Nonterminal> tail = parser.tail(rule);
        boolean isLoop = roles.of(rule) == FunctionRoles.Role.LOOP;
        List<Statement> body = new ArrayList<>(choice(
                rule, new Ending(templates.ends(rule), Optional.of(soFar).filter(any -> isLoop || tail.isPresent()))));
        if (tail.isPresent()) {
            body.add(loop(tail.get(), new Ending(templates.ends(tail.get()), Optional.of(soFar))));
            body.add(returning(soFar.use()));
        }
        return new Draft(isLoop ? List.of(soFar) : List.of(), body);
    }

    @Override
    List<Statement> sequence(Production production, Ending outer) throws RefusalException {
        Ending ending = outer.taking(production);
        List<Statement> statements = new ArrayList<>();
        List<Symbol> body = roles.ownBody(production);
        boolean endsInside = false;
        for (Item site : parser.items(production).subList(0, body.size())) {
            Symbol symbol = site.next();
            if (symbol instanceof Nonterminal helper && grammar.isHelper(helper) && !isLoop(helper)) {
                endsInside = site.dot() == body.size() - 1;
                statements.addAll(choice(helper, endsInside ? ending : Ending.NONE));
            } else if (!grammar.isHelper(symbol) && roles.of(symbol) == FunctionRoles.Role.ENDING) {
                endsInside = true;
                statements.add(ending.finish(handOver(site, ending)));
            } else {
                statements.addAll(read(site));
            }
        }
        statements.addAll(endsInside ? List.of() : result(production.head(), ending));

        if (body.isEmpty() || !grammar.isHelper(body.get(body.size() - 1), Helper.Kind.SUFFIX)) {
            nextRound(production.head())
                    .map(soFar -> roles.callsItself(production)
                            ? new Expression.Read(new Item(production, body.size()), List.of(soFar))
                            : soFar)
                    .ifPresent(result -> statements.add(returning(result)));
        }
        return statements;
    }

    @Override
    List<Statement> otherwise(Nonterminal name, Ending ending) throws RefusalException {
        Optional<Production> exit = parser.exit(name);
        if (exit.isPresent() || !parser.policy().synchronizes()) {
            return exit.isPresent() ? result(name, ending.taking(exit.get())) : List.of();
        }
        Operation nothing = parser.policy().style() == Policy.Style.AST ? Operation.MISSING : Operation.NO_VALUE;
        return nextRound(name)
                .or(() -> Optional.of(nothing.of())
                        .filter(any ->
                                !ending.ways().isEmpty() && ending.target().isEmpty()))
                .map(result -> List.<Statement>of(returning(result)))
                .orElse(List.of());
    }

    /** A token, a call, or a loop with what it starts from. */
    private List<Statement> read(Item site) throws RefusalException {
        Symbol symbol = site.next();
        Variable variable = roles.variable(site);
        if (!isLoop(symbol) && (roles.of(symbol) != FunctionRoles.Role.LOOP || roles.isList(symbol))) {
            return List.of(Statement.Line.assigning(variable, templates.read(site)));
        }
        Nonterminal loop = (Nonterminal) symbol;
        List<Statement> statements =
                new ArrayList<>(result(loop, new Ending(templates.starts(site), Optional.of(variable))));
        statements.add(
                isLoop(loop)
                        ? loop(loop, new Ending(templates.ends(loop), Optional.of(variable)))
                        : Statement.Line.assigning(variable, new Expression.Read(site, List.of(variable.use()))));
        return statements;
    }

    /** The call of the function that finishes this one's result. It takes whatever it needs and has not read itself. */
    private Expression handOver(Item site, Ending ending) throws RefusalException {
        Nonterminal rule = (Nonterminal) site.next();
        List<Statement> body = choice(rule, new Ending(ending.ways(), Optional.empty()));
        Set<Variable> own = Statement.targets(body).collect(Collectors.toSet());
        List<Variable> parameters = ending.ways().stream()
                .flatMap(way -> way.bound().keySet().stream())
                .distinct()
                .filter(Statement.uses(body).collect(Collectors.toSet())::contains)
                .filter(variable -> !own.contains(
                        variable.calls().isEmpty()
                                ? variable
                                : Variable.at(variable.calls().get(0))))
                .toList();
        drafts.put(rule, new Draft(parameters, body));
        return new Expression.Read(site, parameters.stream().map(Variable::use).toList());
    }

    /** The result so far, if the nonterminal's productions are, or end, the rounds of a function that calls itself. */
    private Optional<Expression> nextRound(Nonterminal head) {
        Nonterminal rule = parser.origin(head);
        return Optional.of(Variable.soFar(rule).use())
                .filter(any -> !grammar.isHelper(rule)
                        && roles.of(rule) == FunctionRoles.Role.LOOP
                        && parser.tail(rule).isEmpty());
    }

    private List<Statement> result(Nonterminal rule, Ending ending) throws RefusalException {
        return ResultChoice.of(ending.ways(), ending::finish).orElseThrow(() -> templates.unclear(rule));
    }

    static Statement.Line returning(Expression result) {
        return Statement.Line.of(Statement.Line.Kind.RETURN, result);
    }
}
