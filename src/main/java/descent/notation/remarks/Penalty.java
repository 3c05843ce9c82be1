package descent.notation.remarks;

/** What counts against a reading. Of two readings of one file, that with the smaller sum is taken. */
public enum Penalty {
    /** One point of evidence that the reading goes against. */
    STRAIN(1),
    /** A line that mentions the grammar's symbols, or a rule for a name that has no other, left unread. */
    UNUSED_LINE(1),
    /** A line left unread that has the shape of a rule. */
    SKIPPED_RULE(4),
    UNREACHABLE_RULE(3),
    UNPRODUCTIVE_RULE(3),
    /** A terminal whose rule seems to stand elsewhere in the file, or under another spelling. */
    LOST_RULE(5),
    /** A terminal that looks like notation, or a run of them that looks like prose. */
    ODD_TERMINAL(6),
    /** An input that says whether it is a sentence and is wrong, or that holds a sign which is no terminal. */
    WRONG_INPUT(20),
    /** An input that is not accepted. Lessons have such inputs on purpose. */
    REJECTED_INPUT(1);

    final int points;

    Penalty(int points) {
        this.points = points;
    }
}
