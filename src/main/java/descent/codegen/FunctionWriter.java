package descent.codegen;

import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Item;
import descent.parser.LookaheadTest;
import descent.parser.ParserDefinition;
import descent.parser.code.AsciiLetters;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.PartNames;
import descent.parser.code.Statement;
import descent.parser.code.ValueType;
import descent.parser.style.ParserCode;
import descent.parser.style.SyncSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a parser's functions in one language. */
final class FunctionWriter {
    private static final int LONGEST_EXPRESSION = 90;

    private final ParserDefinition parser;
    private final ParserCode code;
    private final Syntax syntax;
    private final SourceLines out;
    private final SyncSets syncSets;
    private final boolean synchronizes;
    private final Map<Nonterminal, List<Terminal>> onExit;
    private final Map<Symbol, String> names = new HashMap<>();
    private ParserFunction function;

    private FunctionWriter(ParserCode code, Syntax syntax) {
        this.code = code;
        this.syntax = syntax;
        parser = code.parser();
        out = new SourceLines(syntax);
        syncSets = new SyncSets(parser);
        synchronizes = parser.policy().synchronizes();
        onExit = synchronizes ? syncSets.onExit() : Map.of();
        function = code.functions().get(0);

        Set<String> taken = new HashSet<>();
        for (ParserFunction each : code.functions()) {
            String name = each.equals(function) ? "input" : each.rule().name();
            names.put(
                    each.rule(),
                    PartNames.fresh(
                            "parse_"
                                    + AsciiLetters.of(name)
                                            .replaceAll("['′’]", "_prime")
                                            .replaceAll("[<>]", "")
                                            .replaceAll("[^A-Za-z0-9_]", "_"),
                            taken));
        }
    }

    static String source(ParserCode code, Syntax syntax) {
        FunctionWriter writer = new FunctionWriter(code, syntax);
        code.functions().forEach(writer::function);
        return syntax.declarations(code.functions().stream().map(writer::header).toList()) + writer.out;
    }

    private void function(ParserFunction next) {
        function = next;
        out.betweenFunctions();
        RuleComments.of(parser.lesson(), next.rule()).forEach(out::comment);
        out.open(header(next));
        block(next.body());
        if (next.result() == ValueType.NOTHING) {
            exitSets().ifPresent(sets -> out.statement("check_exit(" + sets + ")"));
        }
        out.close();
    }

    private String header(ParserFunction which) {
        List<String> parameters = new ArrayList<>(which.parameters().stream()
                .map(which::local)
                .map(syntax::variable)
                .toList());
        if (onExit.containsKey(which.rule())) {
            parameters.add(syntax.syncParameter());
        }
        return syntax.header(which.result(), Objects.requireNonNull(names.get(which.rule())), parameters);
    }

    private void block(List<Statement> block) {
        for (Statement statement : block) {
            if (statement instanceof Statement.Line line) {
                line(line);
            } else if (statement instanceof Statement.If test) {
                out.open("if", expression(test.test()));
                branches(test);
            } else if (statement instanceof Statement.Choose choose) {
                choose(choose);
            } else if (statement instanceof Statement.Repeat repeat) {
                out.openRepeat();
                block(repeat.body());
                out.closeRepeat(goesRound(repeat.again()));
            }
        }
    }

    private void line(Statement.Line line) {
        String value = expression(line.value());
        if (line.value().is(Operation.ALL) && value.length() > LONGEST_EXPRESSION) {
            value = line.value().operands().stream()
                    .map(this::expression)
                    .collect(Collectors.joining(out.continuation() + syntax.and() + " "));
        }
        Optional<ParserFunction.Local> target = line.target().map(function::local);
        switch (line.kind()) {
            case DO -> out.statement(value);
            case REQUIRE -> out.guard(syntax.not() + value, "return " + syntax.truth(false));
            case DECLARE -> {
                if (!line.value().is(Operation.UNSET)) {
                    out.statement(syntax.variable(target.orElseThrow()) + " = " + value);
                } else if (syntax.hasBraces()) {
                    out.statement(syntax.variable(target.orElseThrow()));
                }
            }
            case ASSIGN -> out.statement(target.orElseThrow().name() + " = " + value);
            case RETURN -> {
                Optional<String> sets = exitSets();
                out.statement("return " + (sets.isPresent() ? "leave(" + value + ", " + sets.get() + ")" : value));
            }
        }
    }

    private void branches(Statement.If test) {
        block(test.then());
        if (test.otherwise().size() == 1 && test.otherwise().get(0) instanceof Statement.If next) {
            out.elseIf(expression(next.test()));
            branches(next);
        } else {
            otherwise(test.otherwise());
        }
    }

    private void choose(Statement.Choose choose) {
        Nonterminal name = choose.name();
        List<Statement.Branch> branches = choose.branches();
        if (choose.loops()) {
            out.open("while", goesRound(name));
            if (branches.size() == 1) {
                block(branches.get(0).body());
            } else {
                ladder(branches, true);
                out.close();
            }
            out.close();
        } else if (parser.hasChoice(name)) {
            choice(choose);
        } else if (synchronizes) {
            out.open("if", check(name));
            block(branches.get(0).body());
            otherwise(choose.otherwise());
        } else {
            out.guard(syntax.not() + test(List.of(branches.get(0).production())), failure(name));
            block(branches.get(0).body());
        }
    }

    /**
     * An alternative that can vanish comes last and takes any other token. A wrong one is then met a little later, by when every
     * test that it could have passed has been tried, so the message names exactly the tokens that could come.
     */
    private void choice(Statement.Choose choose) {
        Nonterminal name = choose.name();
        boolean canFail = !synchronizes && parser.exit(name).isEmpty();
        List<Statement.Branch> vanishing = choose.branches().stream()
                .filter(branch -> canFail
                        && parser.lowered().nullable().all(branch.production().body()))
                .toList();
        List<Statement.Branch> branches = new ArrayList<>(choose.branches());
        if (vanishing.size() == 1) {
            branches.remove(vanishing.get(0));
            branches.add(vanishing.get(0));
        }

        if (synchronizes) {
            out.statement(check(name));
        }
        ladder(branches, vanishing.size() == 1);
        if (canFail && vanishing.size() != 1) {
            out.otherwise();
            out.statement(failure(name));
        }
        otherwise(choose.otherwise());
    }

    /** It is left open. */
    private void ladder(List<Statement.Branch> branches, boolean isLastSure) {
        for (int i = 0; i < branches.size(); i++) {
            Statement.Branch branch = branches.get(i);
            if (i == 0) {
                out.open("if", test(List.of(branch.production())));
            } else if (i == branches.size() - 1 && isLastSure) {
                out.otherwise();
            } else {
                out.elseIf(test(List.of(branch.production())));
            }
            if (branch.body().isEmpty()) {
                out.comment("nothing to read");
            }
            block(branch.body());
        }
    }

    private void otherwise(List<Statement> block) {
        if (!block.isEmpty()) {
            out.otherwise();
            block(block);
        }
        out.close();
    }

    private String failure(Nonterminal name) {
        String rule = parser.policy().hasGuards()
                ? syntax.literal(parser.grammar().owner(name).name())
                : "";
        return code.style() == Policy.Style.BOOLEAN
                ? "return " + (rule.isEmpty() ? syntax.truth(false) : "fail(" + rule + ")")
                : syntax.raise() + " syntax_error(" + rule + ")";
    }

    private String goesRound(Nonterminal loop) {
        String test = test(parser.branches(loop));
        boolean isCompound = parser.branches(loop).stream()
                                .mapToInt(way -> parser.chooser().waysTo(way).size())
                                .sum()
                        > 1
                && parser.policy().lookahead() > 1;
        return synchronizes ? check(loop) + " " + syntax.and() + " " + (isCompound ? "(" + test + ")" : test) : test;
    }

    /** A branch that loses every conflict tests an empty set, since Java refuses a loop on a constant false. */
    private String test(List<Production> productions) {
        List<List<LookaheadTest>> ways = productions.stream()
                .flatMap(way -> parser.chooser().waysTo(way).stream())
                .toList();
        List<Terminal> plain = ways.stream()
                .filter(tests -> tests.size() == 1)
                .flatMap(tests -> tests.get(0).tokens().stream())
                .toList();
        List<String> cases = new ArrayList<>(
                plain.isEmpty() && !ways.isEmpty() ? List.of() : List.of(guard(new LookaheadTest(1, plain, false))));
        ways.stream()
                .filter(tests -> tests.size() > 1)
                .map(tests -> tests.stream().map(this::guard).collect(Collectors.joining(" " + syntax.and() + " ")))
                .forEach(both -> cases.add(ways.size() > 1 ? "(" + both + ")" : both));
        return String.join(" " + syntax.or() + " ", cases);
    }

    private String guard(LookaheadTest guard) {
        List<String> types = literals(guard.tokens());
        return (guard.isNegated() ? syntax.not() : "")
                + (guard.distance() == 1
                        ? "at(" + syntax.several(types) + ")"
                        : syntax.isOneOf("peek(" + guard.distance() + ")", types));
    }

    private String check(Nonterminal name) {
        String starters = syntax.set(literals(syncSets.starters(name)));
        List<Terminal> followers = syncSets.followers(name);
        String sync = parser.site(name).map(this::sync).orElse(ownSync());
        return followers.isEmpty()
                ? "check(" + starters + ", " + sync + ")"
                : "check_optional(" + starters + ", " + syntax.set(literals(followers)) + ", " + sync + ")";
    }

    private Optional<String> exitSets() {
        return Optional.ofNullable(onExit.get(function.rule())).map(tokens -> syntax.set(literals(tokens)) + ", sync");
    }

    private String sync(Item site) {
        List<Terminal> due = syncSets.due(site);
        List<Terminal> others = syncSets.after(site).stream()
                .filter(token -> !due.contains(token))
                .toList();
        String set = others.isEmpty() ? ownSync() : syntax.union(ownSync(), literals(others));
        return due.isEmpty() ? set : "before(" + set + ", " + syntax.several(literals(due)) + ")";
    }

    /** The entry has no set of its own. */
    private String ownSync() {
        return onExit.containsKey(function.rule()) ? "sync" : "NO_SYNC";
    }

    private String expression(Expression expression) {
        List<String> operands = new ArrayList<>();
        for (Expression operand : expression.operands()) {
            boolean needsBrackets = syntax.hasOperators() && expression.isArithmetic() && operand.isArithmetic();
            operands.add(needsBrackets ? "(" + expression(operand) + ")" : expression(operand));
        }
        if (expression instanceof Expression.Apply apply) {
            return syntax.operation(apply.operation(), operands);
        }
        if (expression instanceof Expression.Read read) {
            Symbol symbol = read.site().next();
            operands.addAll(symbol instanceof Terminal ? literals(List.of(symbol)) : List.of());
            operands.addAll(synchronizes ? List.of(sync(read.site())) : List.of());
            return names.getOrDefault(symbol, "expect") + "(" + String.join(", ", operands) + ")";
        }
        if (expression instanceof Expression.Use use) {
            return function.local(use.variable()).name();
        }
        return expression instanceof Expression.Index index
                ? Integer.toString(index.index())
                : syntax.literal(
                        expression instanceof Expression.Type type
                                ? type.terminal().name()
                                : ((Expression.Text) expression).text());
    }

    private List<String> literals(List<? extends Symbol> symbols) {
        return symbols.stream().map(symbol -> syntax.literal(symbol.name())).toList();
    }
}
