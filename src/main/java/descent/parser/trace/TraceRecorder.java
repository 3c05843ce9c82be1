package descent.parser.trace;

import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes one run down twice over: as the steps of a recursive-descent parser, and as the rows of a PDA's table. It alone
 * writes into a {@link StackNode} the steps at which things happened to it.
 */
public final class TraceRecorder implements Recorder, ErrorRecorder {
    static final int STEP_BUDGET = 5_000_000;

    private final ParserDefinition parser;
    private final Tape tape;
    private final StackNode entry;
    private final List<Step> steps;
    private final List<StackNode> nodes;
    private final List<StackNode> leaves;
    private final List<PdaRow> rows;
    private final List<Integer> passedAt;
    private final List<SyntaxError> errors = new ArrayList<>();

    /** The call that is running. */
    private StackNode frame;

    private Terminal lastMatched = Terminal.END;
    private int firstConflict = StackNode.NEVER;
    private boolean hasTableStopped;

    public TraceRecorder(ParserDefinition parser, Tape tape) {
        this.parser = parser;
        this.tape = tape;
        // Growing the lists would be a good part of a long run. But most attempts of a backtracking parser end early.
        int room = parser.policy().backtracks() ? 0 : Math.min(tape.tokens().size(), STEP_BUDGET / 10);
        steps = new ArrayList<>(7 * room);
        nodes = new ArrayList<>(4 * room);
        rows = new ArrayList<>(4 * room);
        leaves = new ArrayList<>(room);
        passedAt = new ArrayList<>(room);
        entry = new StackNode(
                parser.entry().head(), false, parser.items(parser.entry()).get(0), null, null, 0, null);
        entry.reachedAt = 0;
        frame = entry;
    }

    /** The frame of {@code parse_input}. */
    public StackNode entry() {
        return entry;
    }

    @Override
    public void onTop(StackNode top) {
        if (!top.wasOnTop()) {
            while (!frame.equals(top.parent())) {
                frame.finishedAt = step(new Step.Return(frame, tape.position()));
                frame = frame.parent();
            }
            list(top);
        }
        if (!isOverBudget()) {
            top.reachedAt = Math.min(top.reachedAt, nextStep());
        }
    }

    @Override
    public boolean isOverBudget() {
        return nextStep() > STEP_BUDGET;
    }

    @Override
    public void match(StackNode top) {
        Token found = tape.lookahead();
        row(top, top.isBottom() ? PdaRow.Action.ACCEPT : PdaRow.Action.MATCH, nextStep());
        if (!top.isBottom()) {
            leaves.add(top);
            lastMatched = found.type();
            if (!tape.hasInsertion()) {
                passedAt.add(nextStep());
            }
        }
        top.token = found;
        top.finishedAt = step(new Step.Expect(top, passedAt.size(), found, true));
    }

    @Override
    public void call(StackNode top) {
        if (!top.isHelper() && !top.isCalled) {
            step(new Step.Call(top, tape.position()));
            top.isCalled = true;
            top.operator = lastMatched;
            frame = top;
        }
    }

    @Override
    public void peek(StackNode top, int distance, Choice choice) {
        step(new Step.Peek(top, tape.position(), distance, tape.ahead(distance), choice));
    }

    @Override
    public int attempt(StackNode top, int alternative, Choice choice) {
        return step(new Step.Try(top, tape.position(), alternative, choice));
    }

    @Override
    public void expand(StackNode top, Choice choice) {
        top.choice = choice;
        top.decidedAt = decision(top, choice, choice.cell().isEmpty() ? PdaRow.Action.ERROR : PdaRow.Action.EXPAND);
    }

    @Override
    public Outcome stopAtLeftRecursion(StackNode top, List<Nonterminal> cycle) {
        step(new Step.Recur(top, tape.position(), cycle));
        return Outcome.LEFT_RECURSION;
    }

    @Override
    public Outcome giveUp(StackNode top, Step.Limit limit) {
        step(new Step.GiveUp(top, tape.position(), limit));
        return Outcome.STEP_LIMIT;
    }

    @Override
    public void mismatch(StackNode top) {
        row(top, PdaRow.Action.ERROR, step(new Step.Expect(top, tape.position(), tape.lookahead(), false)));
    }

    @Override
    public void noProduction(StackNode top, Choice choice) {
        decision(top, choice, PdaRow.Action.ERROR);
    }

    @Override
    public void error(StackNode top, SyntaxError error, int undoneFrom) {
        errors.add(error);
        StackNode marked = top.owner();
        marked.failedAt = Math.min(marked.failedAt, step(new Step.Fail(top, tape.position(), error, undoneFrom)));
    }

    @Override
    public void skip(StackNode top) {
        row(top, PdaRow.Action.SKIP, nextStep());
        passedAt.add(nextStep());
        step(new Step.Skip(top, passedAt.size(), tape.lookahead()));
    }

    @Override
    public void insertion(StackNode top) {
        row(top, PdaRow.Action.INSERT, step(new Step.Insert(top, tape.position(), tape.lookahead())));
    }

    @Override
    public void abandon(StackNode top) {
        top.abandonedAt = step(new Step.Abandon(top, tape.position()));
        row(top, PdaRow.Action.POP, top.abandonedAt);
    }

    /** Makes the trace. {@code top} is what is left of the stack. */
    public Trace finish(StackNode top, Outcome outcome) {
        top.andBelow().filter(node -> !node.wasOnTop()).forEach(this::list);
        return new Trace(
                parser,
                tape.tokens(),
                Collections.unmodifiableList(steps),
                entry,
                Collections.unmodifiableList(nodes),
                new TreeInWrittenRules(parser, nodes),
                Collections.unmodifiableList(leaves),
                Collections.unmodifiableList(rows),
                Collections.unmodifiableList(passedAt),
                List.copyOf(errors),
                firstConflict,
                outcome);
    }

    /** Gives the step that chose. A helper with nothing to choose has no step of its own, and goes with the next. */
    private int decision(StackNode top, Choice choice, PdaRow.Action action) {
        int step = Math.max(steps.size(), top.reachedAt);
        if (choice.mayBeWrong()) {
            firstConflict = Math.min(firstConflict, step);
        }
        row(top, action, step);
        return step;
    }

    /** Without recovery, the table's rows end at its first blank cell, though the functions may go on for a few calls. */
    private void row(StackNode top, PdaRow.Action action, int step) {
        if (!hasTableStopped) {
            rows.add(new PdaRow(top, action, step, tape.position(), tape.lookahead()));
        }
        hasTableStopped |= action == PdaRow.Action.ERROR
                && !parser.policy().recovers()
                && parser.lesson().errorRules().isEmpty();
    }

    /** Gives the step's number. */
    private int step(Step step) {
        steps.add(step);
        return steps.size();
    }

    private int nextStep() {
        return steps.size() + 1;
    }

    private void list(StackNode node) {
        node.index = nodes.size();
        nodes.add(node);
    }
}
