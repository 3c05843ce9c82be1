package descent.parser.code;

import descent.grammar.Symbol;
import descent.parser.Item;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A value in the code. */
public sealed interface Expression {
    /** What a variable holds. */
    record Use(Variable variable) implements Expression {}

    /** Calls the function for the symbol at that place, or expects its token. */
    record Read(Item site, List<Expression> operands) implements Expression {}

    /** A string literal. */
    record Text(String text) implements Expression {}

    /** The name of a type of token. */
    record Type(Symbol terminal) implements Expression {}

    /** A place in a list, from 0. */
    record Index(int index) implements Expression {}

    /** An operation on operands. */
    record Apply(Operation operation, List<Expression> operands) implements Expression {}

    default List<Expression> operands() {
        return List.of();
    }

    default boolean is(Operation operation) {
        return this instanceof Apply apply && apply.operation() == operation;
    }

    default boolean isArithmetic() {
        return this instanceof Apply apply && (apply.operation().sign().isPresent() || is(Operation.NEGATED));
    }

    /** In the order in which they are worked out, so itself last. */
    default Stream<Expression> parts() {
        return Stream.concat(operands().stream().flatMap(Expression::parts), Stream.of(this));
    }

    default Stream<Variable> variables() {
        return parts().filter(Use.class::isInstance).map(part -> ((Use) part).variable());
    }

    default List<Read> reads() {
        return parts().filter(Read.class::isInstance).map(Read.class::cast).toList();
    }

    /** With each of its parts changed, the innermost first. */
    default Expression map(UnaryOperator<Expression> change) {
        List<Expression> changed =
                operands().stream().map(operand -> operand.map(change)).toList();
        return change.apply(
                this instanceof Apply apply
                        ? apply.operation().of(changed)
                        : this instanceof Read read ? new Read(read.site(), changed) : this);
    }

    default Expression replacing(Variable variable, Expression value) {
        return map(part -> part.equals(variable.use()) ? value : part);
    }
}
