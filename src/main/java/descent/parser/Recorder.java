package descent.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes down what one run does, and makes the trace of it. */
final class Recorder {
    private final Parser parser;
    private final Tape tape;
    private final List<Step> steps;
    private final List<Node> nodes;
    private final List<Node> leaves;
    private final List<PdaRow> rows;
    private final List<SyntaxError> errors = new ArrayList<>();
    private int firstConflict = Node.NEVER;
    private boolean tableStopped;

    /** @param room for how many tokens the lists are sized at once, since growing them would be a good part of a long run */
    Recorder(Parser parser, Tape tape, int room) {
        this.parser = parser;
        this.tape = tape;
        steps = new ArrayList<>(7 * room);
        nodes = new ArrayList<>(4 * room);
        rows = new ArrayList<>(4 * room);
        leaves = new ArrayList<>(room);
    }

    /** Gives the step's number. */
    int step(Step step) {
        steps.add(step);
        return steps.size();
    }

    /** The number of the step that is about to be recorded. */
    int next() {
        return steps.size() + 1;
    }

    int peek(Node node, int distance, Choice choice) {
        return step(new Step.Peek(node, tape.position(), distance, tape.ahead(distance), choice));
    }

    /** The node has come to the top of the stack. */
    void node(Node node) {
        node.index = nodes.size();
        nodes.add(node);
    }

    void leaf(Node node) {
        leaves.add(node);
    }

    /** Without recovery, the table's rows end at its first blank cell, though the functions may go on for a few calls. */
    void row(Node top, PdaRow.Action action, int step) {
        if (!tableStopped) {
            rows.add(new PdaRow(top, action, step, tape.position(), tape.lookahead()));
        }
        tableStopped |= action == PdaRow.Action.ERROR
                && !parser.policy().recovers()
                && parser.lesson().errorRules().isEmpty();
    }

    void error(SyntaxError error) {
        errors.add(error);
    }

    boolean hasErrors() {
        return !errors.isEmpty();
    }

    void conflict(int step) {
        firstConflict = Math.min(firstConflict, step);
    }

    Trace finish(Node entry, Outcome outcome) {
        return new Trace(
                parser,
                tape.tokens,
                Collections.unmodifiableList(steps),
                entry,
                Collections.unmodifiableList(nodes),
                new ParseTreeBuilder(parser, nodes),
                Collections.unmodifiableList(leaves),
                Collections.unmodifiableList(rows),
                Collections.unmodifiableList(tape.passedAt),
                List.copyOf(errors),
                firstConflict,
                outcome);
    }
}
