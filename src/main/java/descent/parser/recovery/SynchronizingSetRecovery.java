package descent.parser.recovery;

import descent.analysis.TerminalSet;
import descent.grammar.Symbol;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.trace.StackNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Skips tokens until one can start some symbol on the stack, and then pops down to the newest such symbol. */
public final class SynchronizingSetRecovery implements ErrorRecovery {
    private final ParserDefinition parser;
    private final Tape tape;
    private boolean isUnwinding;

    public SynchronizingSetRecovery(ParserDefinition parser, Tape tape) {
        this.parser = parser;
        this.tape = tape;
    }

    @Override
    public RecoveryMove at(StackNode top) {
        isUnwinding = !top.isBottom()
                && top.below().resumesAt().contains(tape.lookahead().type());
        return isUnwinding ? RecoveryMove.POP : RecoveryMove.SKIP;
    }

    @Override
    public boolean isUnwindingPast(StackNode top) {
        isUnwinding =
                isUnwinding && !first(top.symbol()).contains(tape.lookahead().type());
        return isUnwinding;
    }

    @Override
    public TerminalSet resumesAt(Symbol symbol, @Nullable StackNode below) {
        return below != null && below.resumesAt() instanceof TerminalSet lower
                ? first(symbol).union(lower)
                : first(symbol);
    }

    private TerminalSet first(Symbol symbol) {
        return parser.lowered().first().of(List.of(symbol));
    }
}
