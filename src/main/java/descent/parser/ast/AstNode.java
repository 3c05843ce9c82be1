package descent.parser.ast;

import java.util.List;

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

    static AstNode leaf(String text, int step) {
        return new AstNode(text, List.of(), true, step, AstValue.of(text));
    }

    static AstNode branch(String label, List<AstNode> children, int step, AstValue value) {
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

    /** The step from which the parser has all of it. */
    public int step() {
        return step;
    }

    public AstValue value() {
        return value;
    }
}
