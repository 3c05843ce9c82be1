package descent.fit;

/**
 * Other choices that might get past a stop.
 *
 * @param cost how many pieces of the samples it must explain to be worth more than calling the stop a mistake
 */
record Change(Choices choices, double cost) {
    /** For what a name, or the look of a comment, supports. */
    static final double SUPPORTED = 0.2;

    /** For what only an initial or a synonym supports. */
    static final double HINTED = 1.5;

    /** For what only its place in the sample supports. */
    static final double GUESSED = 3;

    boolean isSupported() {
        return cost < HINTED;
    }
}
