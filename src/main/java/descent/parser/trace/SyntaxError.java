package descent.parser.trace;

import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import java.util.List;
import java.util.Optional;

/**
 * A token that cannot continue the input, with the ones that could have.
 *
 * @param message that of the error production which took it, or of the declaration which forbids it
 * @param rule the one that had no way to go on, where the policy has guards and so asks for its name
 */
public record SyntaxError(
        int position,
        Token found,
        List<Terminal> expected,
        Optional<Repair> repair,
        Optional<String> message,
        Optional<Symbol> rule) {
    /** What phrase-level recovery did about it. */
    public record Repair(boolean inserts, Terminal terminal) {}
}
