package descent.lexer;

import descent.grammar.Terminal;

/** A piece of the input, and its type. */
public record Token(Terminal type, String text, int offset) {
    /** A token that error recovery made up. */
    public static Token inserted(Terminal type) {
        return new Token(type, type.spelling(), -1);
    }

    public boolean isInserted() {
        return offset < 0;
    }
}
