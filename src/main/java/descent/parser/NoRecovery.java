package descent.parser;

/** The run ends at its first error. */
record NoRecovery() implements ErrorRecovery {
    @Override
    public RecoveryMove at(Node top) {
        return RecoveryMove.STOP;
    }
}
