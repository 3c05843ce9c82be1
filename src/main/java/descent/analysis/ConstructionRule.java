package descent.analysis;

/** The textbook's rules for building the sets and the table. */
public enum ConstructionRule {
    EMPTY_BODY(Phase.NULLABLE),
    NULLABLE_BODY(Phase.NULLABLE),
    LEADING_TERMINAL(Phase.FIRST),
    LEADING_NONTERMINAL(Phase.FIRST),
    END_FOLLOWS_START(Phase.FOLLOW),
    FIRST_OF_REST(Phase.FOLLOW),
    FOLLOW_OF_HEAD(Phase.FOLLOW),
    PREDICT_BY_FIRST(Phase.PREDICT),
    PREDICT_BY_FOLLOW(Phase.PREDICT),
    ENTRY_BY_FIRST(Phase.TABLE),
    ENTRY_BY_FOLLOW(Phase.TABLE);

    /** The parts of the work, in order. */
    public enum Phase {
        NULLABLE,
        FIRST,
        FOLLOW,
        PREDICT,
        TABLE
    }

    private final Phase phase;

    ConstructionRule(Phase phase) {
        this.phase = phase;
    }

    public Phase phase() {
        return phase;
    }
}
