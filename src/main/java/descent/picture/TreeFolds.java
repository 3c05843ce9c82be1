package descent.picture;

import descent.picture.drawing.Link;
import java.util.HashSet;
import java.util.Set;

/**
 * The nodes of a drawn tree that the user has clicked.
 *
 * @param step that of the latest click. There the tree shrinks if it must, to show what was asked for.
 */
public record TreeFolds(Set<Integer> folded, Set<Integer> unfolded, int step) {
    public static final TreeFolds NONE = new TreeFolds(Set.of(), Set.of(), -1);

    public TreeFolds after(Link.Fold click, int now) {
        Set<Integer> closed = new HashSet<>(folded);
        Set<Integer> open = new HashSet<>(unfolded);
        (click.unfolds() ? closed : open).remove(click.node());
        (click.unfolds() ? open : closed).add(click.node());
        return new TreeFolds(Set.copyOf(closed), Set.copyOf(open), now);
    }

    public boolean isEmpty() {
        return folded.isEmpty() && unfolded.isEmpty();
    }
}
