package descent.parser.ast;

/** What a terminal does in a construct. */
enum TokenRole {
    /** A name, a number, or a word that Descent does not know. It is always kept. */
    OPERAND,
    OPERATOR,
    /** A word that may start a construct, as {@code while} does. */
    KEYWORD,
    /** A word that only goes on with one, as {@code else} does. */
    CONNECTIVE,
    /** A word that only frames a part, as {@code do} and {@code end} do. */
    FRAME,
    SEPARATOR,
    /** The full stop or the like at the end of a program. Elsewhere it is an operator. */
    STOP,
    OPENER,
    CLOSER;

    boolean isOperator() {
        return this == OPERATOR || this == STOP;
    }

    boolean isWord() {
        return this == KEYWORD || this == CONNECTIVE || this == FRAME;
    }

    boolean isPunctuation() {
        return this == SEPARATOR || this == OPENER || this == CLOSER || this == FRAME;
    }

    boolean canEnd() {
        return this == SEPARATOR || this == STOP;
    }
}
