package descent.fit;

import descent.source.Cancellation;

/** The work that a search may still do. One unit is a token that is read, or an item that the recognizer handles. */
final class SearchBudget {
    private long left;

    SearchBudget(long units) {
        left = units;
    }

    void spend(int units) {
        Cancellation.check();
        left -= units;
    }

    boolean isSpent() {
        return left < 0;
    }

    void renew(long units) {
        left = units;
    }
}
