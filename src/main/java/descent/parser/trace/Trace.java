package descent.parser.trace;

import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import java.util.List;

/**
 * The record of one whole run. Its size is linear in the number of steps.
 *
 * @param tokens with the end of input last
 * @param entry the frame of {@code parse_input}
 * @param nodes all that was pushed, in preorder, with the bottom of the stack last
 * @param leaves the nodes that matched a token, in order
 * @param passedAt for each token of the input that is behind, the step that matched or skipped it
 * @param firstConflict the first step that chose within a conflict, or {@link StackNode#NEVER}
 */
public record Trace(
        ParserDefinition parser,
        List<Token> tokens,
        List<Step> steps,
        StackNode entry,
        List<StackNode> nodes,
        TreeInWrittenRules writtenTree,
        List<StackNode> leaves,
        List<PdaRow> rows,
        List<Integer> passedAt,
        List<SyntaxError> errors,
        int firstConflict,
        Outcome outcome) {

    /** The number of the last step. Steps count from 1; 0 is the state before the first. */
    public int length() {
        return steps.size();
    }

    public Step step(int number) {
        return steps.get(number - 1);
    }

    public ParserState at(int number) {
        return new ParserState(this, number);
    }

    public StackNode root() {
        return nodes.get(0);
    }

    /** The parse tree in preorder, as far as the run built it: the calls that it made and the tokens that it matched. */
    public List<TreeNode> tree() {
        return writtenTree.nodes().stream()
                .filter(node -> (node.symbol() instanceof Terminal
                                ? node.finishedAt()
                                : node.node().reachedAt())
                        != StackNode.NEVER)
                .toList();
    }

    /** The step that consumes the token, or the last if none does. */
    public int stepOfToken(int position) {
        return position < passedAt.size() ? passedAt.get(position) : length();
    }

    /** The step that deals with the node, or the last if none does. */
    public int stepOf(StackNode node) {
        return Math.min(node.reachedAt(), length());
    }

    @Override
    public String toString() {
        return outcome + " after " + length() + " steps";
    }
}
