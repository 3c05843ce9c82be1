package descent.picture.tree;

import descent.picture.PreorderNode;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Link;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.StyledText;
import java.util.List;
import java.util.Optional;

/** A tree whose nodes come, and are finished, as the steps go by. Every form of a tree is drawn from one of these. */
interface GrowingTree {
    /**
     * How a node looks at a step.
     *
     * @param caption goes under it where there is room; mostly empty
     * @param value goes beside it; mostly empty
     */
    record Look(
            String label,
            NodeStyle style,
            boolean isSquare,
            StyledText caption,
            StyledText value,
            Optional<Link> link) {
        static final double BESIDE = 4;

        Figure figure(int node, Point centre, boolean isCaptioned) {
            Rect box = Rect.around(centre.x(), centre.y(), NodeStyle.width(label), NodeStyle.HEIGHT);
            List<Shape> shapes = style.shapes(label, isSquare, centre);
            shapes.addAll(value.at(box.right() + BESIDE, centre.y(), View.TEXT));
            if (isCaptioned) {
                shapes.addAll(caption.centredAt(centre.x(), box.bottom() + NodeStyle.CAPTION / 2, View.TEXT));
            }
            Figure figure = Figure.of("node", node, box, shapes);
            return link.map(figure::linked).orElse(figure);
        }
    }

    /** That of the finished tree. */
    TreeShape shape();

    /** For a node that is on show. */
    Look look(int node, int step);

    /** The widest that the node is from that step on. */
    double width(int node, int from);

    /** The widest that its caption ever is. */
    double captionWidth(int node);

    /** The step from which its place is kept. */
    int placedAt(int node);

    /** The step from which it is on show. */
    int appearsAt(int node);

    /** The step from which nothing more happens in its subtree. */
    int endsAt(int node);

    /** The node that the step is about. */
    int focus(int step);

    /** What the subtrees from one sibling to another stand for, in about so many characters. */
    String summary(int first, int last, int characters);

    /** Whether leaves that stand side by side read as a stretch of the input. */
    default boolean leavesAreText() {
        return true;
    }

    /** Whether an error is in any of those subtrees. */
    default boolean hasError(int first, int last) {
        return false;
    }

    /** Left recursion grows a call's tree upwards. Of the nodes of the same call, this is the highest at that step. */
    default int highest(int node, int step) {
        return node;
    }

    /** The step from which the node, or a lower one of the same call, has its place. */
    default int slotAt(int node) {
        return placedAt(node);
    }

    /** The node of the finished tree whose place under its parent it has at that step. */
    default int slot(int node, int step) {
        return highest(node, step) == node ? highest(node, Integer.MAX_VALUE - 1) : node;
    }

    /** The node that it hangs from at that step; -1 for the root. */
    default int parentAt(int node, int step) {
        return shape().parent(slot(node, step));
    }

    /** The nodes that are on show. */
    List<PreorderNode> preorderNodes(int step);
}
