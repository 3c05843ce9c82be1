package descent.parser.style;

import descent.parser.ast.Template;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.Statement;
import descent.parser.code.Variable;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Turns the results of several ways through a rule into statements: one where that serves them all, and else tests that tell them apart. */
final class ResultChoice {
    private record Test(Expression question, Predicate<Template> holds) {}

    private ResultChoice() {}

    /** Empty if two ways have read the same, and still differ in their results. */
    static Optional<List<Statement>> of(List<Template> ways, Function<Expression, Statement> finish) {
        Cancellation.check();
        if (ways.isEmpty()) {
            return Optional.of(List.of());
        }
        Optional<Expression> common = common(ways);
        if (common.isPresent()) {
            return Optional.of(List.of(finish.apply(plain(common.get(), ways))));
        }
        return tests(ways).stream()
                .min(Comparator.comparingLong(test -> results(where(ways, test.holds()))
                        + results(where(ways, test.holds().negate()))))
                .flatMap(test -> of(where(ways, test.holds()), finish)
                        .flatMap(then -> of(where(ways, test.holds().negate()), finish)
                                .map(otherwise -> List.of(new Statement.If(test.question(), then, otherwise)))));
    }

    private static long results(List<Template> ways) {
        return common(ways).isPresent()
                ? 1
                : ways.stream().map(Template::result).distinct().count();
    }

    /** Those that some of the ways pass and some fail. */
    private static List<Test> tests(List<Template> ways) {
        List<Test> tests = new ArrayList<>();
        for (Variable variable : ways.stream()
                .flatMap(way -> way.bound().keySet().stream())
                .distinct()
                .toList()) {
            Predicate<Template> isPresent = way -> way.bound().containsKey(variable);
            if (!ways.stream().allMatch(isPresent)) {
                tests.add(new Test(Operation.IS_PRESENT.of(variable.use()), isPresent));
                continue;
            }
            Function<Template, Template.Binding> held =
                    way -> Objects.requireNonNull(way.bound().get(variable));
            for (Template.Binding binding : ways.stream().map(held).distinct().toList()) {
                tests.add(
                        binding.sign().isEmpty()
                                ? new Test(
                                        Operation.HAS_TYPE.of(variable.use(), new Expression.Type(binding.symbol())),
                                        way -> held.apply(way).symbol().equals(binding.symbol()))
                                : new Test(
                                        Operation.HAS_TEXT.of(variable.use(), new Expression.Text(binding.sign())),
                                        way -> held.apply(way).sign().equals(binding.sign())));
            }
        }
        tests.removeIf(test -> ways.stream().allMatch(test.holds()));
        return tests;
    }

    /** A node leaves out the children that are absent, so one with the children of all the ways may serve each. */
    private static Optional<Expression> common(List<Template> ways) {
        List<Expression> results = ways.stream()
                .map(Template::result)
                .distinct()
                .sorted(Comparator.comparingInt(result -> -result.operands().size()))
                .toList();
        if (results.size() == 1) {
            return Optional.of(results.get(0));
        }
        if (!results.stream()
                .allMatch(result -> result.is(Operation.NODE)
                        && result.operands()
                                .get(0)
                                .equals(results.get(0).operands().get(0)))) {
            return Optional.empty();
        }

        List<Expression> all = new ArrayList<>();
        for (Expression result : results) {
            int next = 0;
            for (Expression child : result.operands()) {
                int known = all.subList(next, all.size()).stream()
                        .map(ResultChoice::bare)
                        .toList()
                        .indexOf(bare(child));
                if (known < 0) {
                    all.add(next, child);
                } else if (child.is(Operation.OR_EMPTY)) {
                    all.set(next + known, child);
                }
                next += Math.max(0, known) + 1;
            }
        }
        return Optional.of(Operation.NODE.of(all))
                .filter(node -> ways.stream()
                        .allMatch(way -> on(way, all).equals(way.result().operands())));
    }

    /** What the operands come to on that way. */
    private static List<Expression> on(Template way, List<Expression> operands) {
        return operands.stream()
                .filter(operand -> !(operand instanceof Expression.Use) || isBound(operand, way))
                .map(operand -> isBound(bare(operand), way) ? bare(operand) : operand)
                .toList();
    }

    /** What none of the ways has read need not be asked for. */
    private static Expression plain(Expression result, List<Template> ways) {
        return result.map(part ->
                part.is(Operation.OR_EMPTY) && ways.stream().noneMatch(way -> isBound(bare(part), way))
                        ? Operation.EMPTY.of()
                        : part);
    }

    private static Expression bare(Expression child) {
        return child.is(Operation.OR_EMPTY) ? child.operands().get(0) : child;
    }

    private static boolean isBound(Expression operand, Template way) {
        return operand instanceof Expression.Use use && way.bound().containsKey(use.variable());
    }

    private static List<Template> where(List<Template> ways, Predicate<Template> test) {
        return ways.stream().filter(test).toList();
    }
}
