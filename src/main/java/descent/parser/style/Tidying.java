package descent.parser.style;

import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.Statement;
import descent.parser.code.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Takes out of a function what nothing needs, and the variables that only carry a result to the next line. */
final class Tidying {
    private Tidying() {}

    /** The variables that a test, a call or the function's result depends on. */
    static Set<Variable> needed(List<Statement> body) {
        Set<Variable> needed = new LinkedHashSet<>();
        List<Statement> all = Statement.all(body);
        for (int known = -1; known < needed.size(); ) {
            known = needed.size();
            for (Statement statement : all) {
                boolean counts = statement.target().map(needed::contains).orElse(true);
                statement.expression().stream()
                        .flatMap(value -> counts ? Stream.of(value) : value.reads().stream())
                        .flatMap(Expression::variables)
                        .forEach(variable -> {
                            needed.add(variable);
                            variable.calls().stream().limit(1).map(Variable::at).forEach(needed::add);
                        });
            }
        }
        return needed;
    }

    static List<Statement> tidy(List<Statement> body) {
        List<Statement> pruned = body;
        // A test whose branches have come to nothing goes too, and with it the need for what it asked about.
        for (List<Statement> before = List.of(); !pruned.equals(before); ) {
            before = pruned;
            pruned = pruned(before, needed(before));
        }
        return inlined(pruned, pruned);
    }

    private static List<Statement> pruned(List<Statement> block, Set<Variable> needed) {
        List<Statement> kept = new ArrayList<>();
        for (Statement statement : block) {
            Statement inside = statement.withBlocks(inner -> pruned(inner, needed));
            if (!(inside instanceof Statement.Line line) || line.target().isEmpty()) {
                if (!(inside instanceof Statement.If)
                        || !inside.blocks().stream().allMatch(List::isEmpty)) {
                    kept.add(inside);
                }
                continue;
            }
            Variable target = line.target().get();
            if (!needed.contains(target)) {
                line.value().reads().forEach(read -> kept.add(Statement.Line.of(Statement.Line.Kind.DO, read)));
            } else if (line.value().is(Operation.ADD)) {
                kept.add(Statement.Line.of(Statement.Line.Kind.DO, line.value()));
            } else if (!line.value().equals(target.use())) {
                kept.add(line);
            }
        }
        return kept;
    }

    /** From the end, so that of two calls in a row it is the later one that moves. */
    private static List<Statement> inlined(List<Statement> block, List<Statement> function) {
        Deque<Statement> kept = new ArrayDeque<>();
        for (int i = block.size() - 1; i >= 0; i--) {
            Statement statement = block.get(i).withBlocks(inner -> inlined(inner, function));
            if (statement instanceof Statement.Line line
                    && !kept.isEmpty()
                    && canMove(line, kept.element(), function)) {
                Variable carrier = line.target().orElseThrow();
                kept.push(kept.pop().withExpressions(value -> value.replacing(carrier, line.value())));
            } else {
                kept.push(statement);
            }
        }
        return List.copyOf(kept);
    }

    private static boolean canMove(Statement.Line line, Statement next, List<Statement> function) {
        Variable carrier = line.target().orElse(null);
        if (carrier == null || line.value().reads().isEmpty() || !usesOnce(next, carrier)) {
            return false;
        }
        boolean endsThere = Statement.all(List.of(next)).stream()
                .allMatch(
                        inner -> !(inner instanceof Statement.Line last) || last.kind() == Statement.Line.Kind.RETURN);
        return endsThere || count(carrier, function) == count(carrier, List.of(next));
    }

    /** Whether each way through the statement uses the variable once, and reads nothing else. */
    private static boolean usesOnce(Statement statement, Variable variable) {
        if (statement instanceof Statement.If test) {
            return test.test().variables().noneMatch(variable::equals)
                    && test.blocks().stream().allMatch(block -> block.size() == 1 && usesOnce(block.get(0), variable));
        }
        return statement instanceof Statement.Line line
                && line.value().reads().isEmpty()
                && count(variable, List.of(line)) == 1;
    }

    private static long count(Variable variable, List<Statement> block) {
        return Statement.uses(block).filter(variable::equals).count();
    }
}
