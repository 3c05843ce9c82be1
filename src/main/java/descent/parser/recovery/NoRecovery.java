package descent.parser.recovery;

import descent.parser.trace.Node;

/** The run ends at its first error. */
public record NoRecovery() implements ErrorRecovery {
    @Override
    public RecoveryMove at(Node top) {
        return RecoveryMove.STOP;
    }
}
