package descent.parser.trace;

import descent.source.BinarySearch;
import java.util.List;
import java.util.function.Supplier;

/**
 * A whole parse under any policy. A predictive parser makes one attempt; a backtracking one may make many.
 *
 * @param best the attempt that succeeded, or else the one that got furthest
 */
public record ParseResult(List<Attempt> attempts, Trace best, Outcome outcome, List<SyntaxError> errors) {
    /**
     * The steps from {@code first} to {@code last} of a trace; those before them it shares with the attempt before it.
     *
     * @param offset how many steps the earlier attempts had
     */
    public record Attempt(Supplier<Trace> trace, int first, int last, int offset) {}

    public static ParseResult of(Trace only) {
        return new ParseResult(
                List.of(new Attempt(() -> only, 1, only.length(), 0)), only, only.outcome(), only.errors());
    }

    public int length() {
        Attempt last = attempts.get(attempts.size() - 1);
        return last.offset() + last.last() - last.first() + 1;
    }

    /** The index of the attempt that has that step of the whole run. */
    public int attemptAt(int step) {
        return Math.max(
                0, BinarySearch.first(attempts.size(), i -> attempts.get(i).offset() >= step) - 1);
    }
}
