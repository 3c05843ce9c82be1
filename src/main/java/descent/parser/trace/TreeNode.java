package descent.parser.trace;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of the parse tree in the written rules. It is a token or a call, or else one round of the loop that stands for a
 * call's left recursion: each round is a new node above the tree that the call has built so far.
 */
public final class TreeNode {
    private final StackNode node;
    private final @Nullable TreeNode parent;
    private final int depth;
    private final int index;

    /** The round of the same call that grew above this node. */
    private final @Nullable TreeNode next;

    boolean hasChildren;

    TreeNode(StackNode node, @Nullable TreeNode parent, boolean isOutgrown, int index) {
        this.node = node;
        this.parent = parent;
        this.index = index;
        depth = parent == null ? 1 : parent.depth + 1;
        next = isOutgrown ? parent : null;
    }

    /** What the machine pushed for it. For a round that is the loop's helper. */
    public StackNode node() {
        return node;
    }

    /** The call that built it; a token is its own. */
    public StackNode call() {
        return isRound() ? node.parent() : node;
    }

    public boolean isRound() {
        return node.isHelper();
    }

    public Symbol symbol() {
        return call().symbol();
    }

    /** Its parent in the finished tree. The root has none. */
    public Optional<TreeNode> parent() {
        return Optional.ofNullable(parent);
    }

    /** 1 for the root. */
    public int depth() {
        return depth;
    }

    /** Its place in {@link TreeInWrittenRules#nodes}. */
    public int index() {
        return index;
    }

    public int appearsAt() {
        return isRound() ? node.decidedAt() : node.awaitedAt();
    }

    /** The step at which its call put a new node above it, or {@link StackNode#NEVER}. */
    public int outgrownAt() {
        return next == null ? StackNode.NEVER : next.appearsAt();
    }

    /** The step from which it is known to be complete. */
    public int finishedAt() {
        return Math.min(outgrownAt(), call().finishedAt());
    }

    /** Whether it is complete with no children, and so has ε under it. */
    public boolean derivesEmpty() {
        return symbol() instanceof Nonterminal
                && !hasChildren
                && finishedAt() != StackNode.NEVER
                && node.abandonedAt() == StackNode.NEVER;
    }

    /** The first cell of the machine's stack that lies beyond its subtree. */
    StackNode beyond() {
        return next == null ? call().below() : next.node;
    }
}
