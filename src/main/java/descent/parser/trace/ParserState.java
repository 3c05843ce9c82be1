package descent.parser.trace;

import descent.grammar.Helper;
import descent.lexer.Token;
import descent.parser.Item;
import descent.source.BinarySearch;
import java.util.Optional;

/** The state of a run after one step, read straight from its trace. */
public record ParserState(Trace trace, int number) {
    /** Empty before the first step. */
    public Optional<Step> step() {
        return number == 0 ? Optional.empty() : Optional.of(trace.step(number));
    }

    /** How many tokens are consumed. */
    public int position() {
        return number == 0 ? 0 : trace.step(number).position();
    }

    public Token lookahead() {
        return step().orElse(null) instanceof Step.Insert insert
                ? insert.token()
                : trace.tokens().get(position());
    }

    /** The function that is running. Its callers are its parents. */
    public StackNode frame() {
        if (number == 0) {
            return trace.entry();
        }
        Step step = trace.step(number);
        StackNode node = step.node();
        boolean isOpenCall = node.isCalled() && !(step instanceof Step.Return);
        return isOpenCall ? node : node.parent();
    }

    /** Where the running function is in its rule; empty while it has yet to choose an alternative. */
    public Optional<Item> place() {
        if (number == 0) {
            return Optional.of(trace.root().site());
        }
        StackNode node = trace.step(number).node();
        if (node.finishedAt() <= number || (node.abandonedAt() <= number && !node.isCalled())) {
            return Optional.of(node.site().advanced());
        }
        if (node.decidedAt() <= number) {
            // A loop for left recursion follows every alternative, so its end is the end of whichever came last.
            boolean isTail = trace.parser().grammar().isHelper(node.symbol(), Helper.Kind.TAIL);
            return node.production()
                    .map(production -> isTail && production.body().isEmpty() ? node.site() : new Item(production, 0));
        }
        return frame().equals(node) ? Optional.empty() : Optional.of(node.site());
    }

    /** How many rows the PDA table has by now. */
    public int rowCount() {
        return BinarySearch.first(trace.rows().size(), i -> trace.rows().get(i).step() > number);
    }

    /** The row that this very step added, if it added one. */
    public Optional<PdaRow> row() {
        int count = rowCount();
        return Optional.ofNullable(count == 0 ? null : trace.rows().get(count - 1))
                .filter(row -> row.step() == number);
    }

    /** Whether this step meets a token that cannot come here, or stops the run short. */
    public boolean isFailing() {
        Step step = step().orElse(null);
        boolean isFailedTest = (step instanceof Step.Expect expect && !expect.matched())
                || (step instanceof Step.Peek && trace.step(number + 1) instanceof Step.Fail);
        return isFailedTest || step instanceof Step.Fail || step instanceof Step.Recur || step instanceof Step.GiveUp;
    }

    /** The next step, or the end of the call that the next step makes. */
    public int stepOver() {
        if (number < trace.length() && trace.step(number + 1) instanceof Step.Call call) {
            return Math.min(call.node().finishedAt(), trace.length());
        }
        return Math.min(number + 1, trace.length());
    }

    /** The step at which the running function returns. */
    public int stepOut() {
        return Math.min(frame().finishedAt(), trace.length());
    }
}
