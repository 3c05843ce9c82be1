package descent.fit.search;

/**
 * Other directives that might get past a stop.
 *
 * @param cost how many pieces of the samples it must explain to be worth more than calling the stop a mistake
 * @param prepares whether it is worth following up though it only reaches the same stop, as the first of two unknown keywords does
 */
record CandidateChange(DirectiveSet directives, double cost, boolean prepares) {
    /** For what a name, or the look of a comment, supports. */
    static final double SUPPORTED = 0.2;

    /** For what only an initial or a synonym supports. */
    static final double HINTED = 1.5;

    /** For what only its place in the sample supports. */
    static final double GUESSED = 3;

    CandidateChange(DirectiveSet directives, double cost) {
        this(directives, cost, false);
    }

    CandidateChange preparing() {
        return new CandidateChange(directives, cost, true);
    }

    boolean isSupported() {
        return cost < HINTED;
    }
}
