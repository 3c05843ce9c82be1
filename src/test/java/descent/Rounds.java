package descent;

/** How long the slower seeded tests go on. The usual run has to be quick. */
public final class Rounds {
    private Rounds() {}

    /** That many, times the system property {@code rounds}. */
    public static int of(int usual) {
        return usual * Integer.getInteger("rounds", 1);
    }
}
