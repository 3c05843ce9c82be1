package descent.picture.tree;

import descent.source.BinarySearch;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The text under the subtrees of a tree. */
final class Yield {
    private final TreeShape shape;
    private final IntFunction<String> text;
    private final Joint joint;
    private final int[] leaves;

    /** Says whether two leaves stood side by side with no space. */
    interface Joint {
        boolean isTight(int left, int right);
    }

    Yield(TreeShape shape, IntPredicate hasText, IntFunction<String> text, Joint joint) {
        this.shape = shape;
        this.text = text;
        this.joint = joint;
        leaves = IntStream.range(0, shape.size()).filter(hasText).toArray();
    }

    /** Of the subtrees from one sibling to another. Where it is too long, whole tokens give way to an ellipsis before the last. */
    String of(int first, int last, int characters) {
        int from = BinarySearch.first(leaves.length, i -> leaves[i] >= first);
        int to = BinarySearch.first(leaves.length, i -> leaves[i] >= shape.end(last));
        if (from == to) {
            return "";
        }
        String ending = " … " + text.apply(leaves[to - 1]);
        StringBuilder whole = new StringBuilder();
        String shortened = text.apply(leaves[from]).length() + 2 <= characters ? text.apply(leaves[from]) + " …" : "…";
        for (int i = from; i < to && whole.length() <= characters; i++) {
            whole.append(i == from || joint.isTight(leaves[i - 1], leaves[i]) ? "" : " ")
                    .append(text.apply(leaves[i]));
            if (whole.length() + ending.length() <= characters) {
                shortened = whole + ending;
            }
        }
        return whole.length() <= characters ? whole.toString() : shortened;
    }
}
