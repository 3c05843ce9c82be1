package descent.parser.code;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One statement of a function. */
public sealed interface Statement {
    /** A statement with none inside it. */
    record Line(Kind kind, Optional<Variable> target, Expression value) implements Statement {
        /** What becomes of the value. */
        public enum Kind {
            DO,
            /** The function fails unless it is true. */
            REQUIRE,
            /** The first assignment in the variable's scope. */
            DECLARE,
            ASSIGN,
            RETURN
        }

        public static Line of(Kind kind, Expression value) {
            return new Line(kind, Optional.empty(), value);
        }

        public static Line assigning(Variable target, Expression value) {
            return new Line(Kind.ASSIGN, Optional.of(target), value);
        }
    }

    /** Chooses by what has been read already. */
    record If(Expression test, List<Statement> then, List<Statement> otherwise) implements Statement {}

    /**
     * Chooses a production by the tokens ahead.
     *
     * @param loops whether it does so again, until no branch is taken
     * @param otherwise what runs where an option is passed by, or where recovery gives the choice up
     */
    record Choose(Nonterminal name, boolean loops, List<Branch> branches, List<Statement> otherwise)
            implements Statement {}

    /** The code for one production. */
    record Branch(Production production, List<Statement> body) {}

    /** Runs the body, and again for as long as the helper chooses another round. */
    record Repeat(List<Statement> body, Nonterminal again) implements Statement {}

    default List<List<Statement>> blocks() {
        if (this instanceof Choose choose) {
            return Stream.concat(choose.branches().stream().map(Branch::body), Stream.of(choose.otherwise()))
                    .toList();
        }
        return this instanceof If test
                ? List.of(test.then(), test.otherwise())
                : this instanceof Repeat repeat ? List.of(repeat.body()) : List.of();
    }

    default Statement withBlocks(UnaryOperator<List<Statement>> change) {
        if (this instanceof Choose choose) {
            return new Choose(
                    choose.name(),
                    choose.loops(),
                    choose.branches().stream()
                            .map(branch -> new Branch(branch.production(), change.apply(branch.body())))
                            .toList(),
                    change.apply(choose.otherwise()));
        }
        return this instanceof If test
                ? new If(test.test(), change.apply(test.then()), change.apply(test.otherwise()))
                : this instanceof Repeat repeat ? new Repeat(change.apply(repeat.body()), repeat.again()) : this;
    }

    /** With every expression in it changed, at any depth. */
    default Statement withExpressions(UnaryOperator<Expression> change) {
        Statement own = this instanceof Line line
                ? new Line(line.kind(), line.target(), change.apply(line.value()))
                : this instanceof If test ? new If(change.apply(test.test()), test.then(), test.otherwise()) : this;
        return own.withBlocks(block ->
                block.stream().map(inner -> inner.withExpressions(change)).toList());
    }

    /** Its own value or test. */
    default Optional<Expression> expression() {
        return Optional.ofNullable(
                this instanceof Line line ? line.value() : this instanceof If test ? test.test() : null);
    }

    /** The variable that it sets itself. */
    default Optional<Variable> target() {
        return Optional.empty();
    }

    /** Each statement, and then those inside it. */
    static List<Statement> all(List<Statement> block) {
        List<Statement> all = new ArrayList<>();
        for (Statement statement : block) {
            all.add(statement);
            statement.blocks().forEach(inner -> all.addAll(all(inner)));
        }
        return all;
    }

    /** A variable for each time that one is read, at any depth. */
    static Stream<Variable> uses(List<Statement> block) {
        return all(block).stream()
                .flatMap(statement -> statement.expression().stream())
                .flatMap(Expression::variables);
    }

    /** A variable for each time that one is set, at any depth. */
    static Stream<Variable> targets(List<Statement> block) {
        return all(block).stream().flatMap(statement -> statement.target().stream());
    }
}
