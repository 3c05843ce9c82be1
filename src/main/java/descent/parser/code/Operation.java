package descent.parser.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an expression can do with its operands. */
public enum Operation {
    /** A label, then children. A list gives its items, and what is absent gives nothing. */
    NODE,
    /** The same of a label and a list, but a list of one item is that item. */
    LIST_NODE,
    /** A list's one item, if it has just one; else the second operand. */
    ITEM_OR,
    /** Items, or the parts that a function hands to its caller. */
    LIST,
    /** A list, then what to add. It gives the list. */
    ADD,
    /** Of a list, the part with an index. */
    PART,
    /** A prefix, which is mostly empty, and then the text of a token. */
    TEXT,
    /** The leaf ε. */
    EMPTY,
    /** The operand, or ε if that is absent. */
    OR_EMPTY,

    /** The number that a token spells. */
    NUMBER,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    NEGATED,
    /** The result of what is no arithmetic. */
    NO_VALUE,
    /** That of a list before its first item. */
    NO_ITEMS,
    /** A list's value so far, then an item. Only a list of one item has a value. */
    ONLY,

    /** What a variable holds while its part of the rule has not come. */
    ABSENT,
    /** The same, for a variable that is sure to be set before it is used. */
    UNSET,
    /** Stands for a token or a node that recovery gave up. */
    MISSING,

    TRUE,
    /** Each in turn, until one fails. */
    ALL,
    IS_PRESENT,
    /** A token, then the name of a terminal. */
    HAS_TYPE,
    /** A token, then a sign. */
    HAS_TEXT;

    public Expression of(Expression... operands) {
        return of(List.of(operands));
    }

    public Expression of(List<Expression> operands) {
        return new Expression.Apply(this, operands);
    }

    /** The sign that stands between its operands, if it is arithmetic on two. */
    public Optional<String> sign() {
        return Optional.ofNullable(
                switch (this) {
                    case PLUS -> "+";
                    case MINUS -> "-";
                    case TIMES -> "*";
                    case OVER -> "/";
                    default -> null;
                });
    }

    public static Optional<Operation> withSign(String sign) {
        return Stream.of(values())
                .filter(operation -> operation.sign().equals(Optional.of(sign)))
                .findFirst();
    }
}
