package descent.parser.recovery;

import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.trace.StackNode;

/**
 * Skips tokens until one is in FOLLOW of the nonterminal on top, and then gives that up; but not the last one on the stack,
 * which would throw the rest of the input away. A missing terminal is assumed.
 */
public record PanicModeRecovery(ParserDefinition parser, Tape tape) implements ErrorRecovery {
    @Override
    public RecoveryMove at(StackNode top) {
        if (top.isBottom()) {
            return RecoveryMove.SKIP;
        }
        Terminal token = tape.lookahead().type();
        if (top.symbol() instanceof Nonterminal nonterminal && !token.isEnd()) {
            return parser.lowered().follow().of(nonterminal).contains(token)
                            && !top.below().isBottom()
                    ? RecoveryMove.POP
                    : RecoveryMove.SKIP;
        }
        return RecoveryMove.POP;
    }
}
