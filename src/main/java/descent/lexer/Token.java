package descent.lexer;

import descent.grammar.Terminal;

/** A piece of the input, and its type. */
public record Token(Terminal type, String text, int offset) {}
