package descent.parser.recovery;

import descent.parser.trace.StackNode;

/** The run ends at its first error. */
public record NoRecovery() implements ErrorRecovery {
    @Override
    public RecoveryMove at(StackNode top) {
        return RecoveryMove.STOP;
    }
}
