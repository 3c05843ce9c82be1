package descent.parser;

import descent.grammar.Terminal;
import descent.lexer.Token;
import java.util.List;

/** A token that cannot continue the input, with the ones that could have. */
public record SyntaxError(int position, Token found, List<Terminal> expected) {}
