package descent.source;

import java.util.function.IntPredicate;

/** Binary search over anything with an index. */
public final class BinarySearch {
    private BinarySearch() {}

    /** The first index below {@code size} that passes, or {@code size}. Once one passes, all later ones must. */
    public static int first(int size, IntPredicate passes) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
