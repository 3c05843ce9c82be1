package descent.parser.ast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** A token, or a construct with its parts. Not a record, since equality and hashing would recurse. */
public final class AstNode {
    private final String label;
    private final List<AstNode> children;
    private final boolean isLeaf;
    private final int step;
    private final AstValue value;

    private AstNode(String label, List<AstNode> children, boolean isLeaf, int step, AstValue value) {
        this.label = label;
        this.children = children;
        this.isLeaf = isLeaf;
        this.step = step;
        this.value = value;
    }

    public static AstNode leaf(String text, int step) {
        return new AstNode(text, List.of(), true, step, AstValue.of(text));
    }

    public static AstNode branch(String label, List<AstNode> children, int step, AstValue value) {
        return new AstNode(label, List.copyOf(children), false, step, value);
    }

    public String label() {
        return label;
    }

    public List<AstNode> children() {
        return children;
    }

    /** A construct may have no parts, as an empty list has none, and is still no leaf. */
    public boolean isLeaf() {
        return isLeaf;
    }

    /** As in {@code (- (- 3 4) 5)}, up to about so many characters. A leaf that is a round bracket is quoted. */
    public String text(int most) {
        StringBuilder text = new StringBuilder();
        Deque<Object> todo = new ArrayDeque<>(List.of(this));
        while (!todo.isEmpty() && text.length() <= most) {
            Object next = todo.pop();
            if (!(next instanceof AstNode node)) {
                text.append(next);
            } else if (node.isLeaf) {
                text.append(Set.of("(", ")").contains(node.label) ? "“" + node.label + "”" : node.label);
            } else {
                text.append('(').append(node.label);
                todo.push(")");
                for (int i = Math.min(most, node.children.size()) - 1; i >= 0; i--) {
                    todo.push(node.children.get(i));
                    todo.push(" ");
                }
            }
        }
        return text.toString();
    }

    /** The step from which the parser has all of it. */
    public int step() {
        return step;
    }

    public AstValue value() {
        return value;
    }
}
