package descent.picture;

/**
 * One node of a tree that is listed in preorder, for formats that lay trees out themselves.
 *
 * @param depth 0 for the root
 */
public record PreorderNode(int depth, String label, Kind kind) {
    /** What a node is. */
    public enum Kind {
        BRANCH,
        TOKEN,
        EMPTY,
        AWAITED
    }
}
