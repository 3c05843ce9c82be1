package descent.analysis.language;

import descent.source.Cancellation;

/** The work that a search may still do. One unit is a token that is read, or an item that the recognizer handles. */
public final class SearchBudget {
    private long left;

    public SearchBudget(long units) {
        left = units;
    }

    public void spend(int units) {
        Cancellation.check();
        left -= units;
    }

    public boolean isSpent() {
        return left < 0;
    }

    public void renew(long units) {
        left = units;
    }
}
