package descent.parser.recovery;

import descent.grammar.Terminal;
import descent.parser.trace.SyntaxError;
import java.util.Optional;

/**
 * One move out of a syntax error.
 *
 * @param repair the change to the input, where the move is meant as its correction
 */
public record RecoveryMove(Kind kind, Optional<SyntaxError.Repair> repair) {
    /** End the run; pop the top of the stack; throw the lookahead away; or put a token before it. */
    public enum Kind {
        STOP,
        POP,
        SKIP,
        INSERT
    }

    static final RecoveryMove STOP = new RecoveryMove(Kind.STOP, Optional.empty());
    static final RecoveryMove POP = new RecoveryMove(Kind.POP, Optional.empty());
    static final RecoveryMove SKIP = new RecoveryMove(Kind.SKIP, Optional.empty());

    static RecoveryMove inserting(Terminal missing) {
        return new RecoveryMove(Kind.INSERT, Optional.of(new SyntaxError.Repair(true, missing)));
    }

    static RecoveryMove deleting(Terminal extra) {
        return new RecoveryMove(Kind.SKIP, Optional.of(new SyntaxError.Repair(false, extra)));
    }
}
