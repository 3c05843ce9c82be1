package descent.parser.engine;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.parser.Choice;
import descent.parser.Tape;
import descent.parser.strategy.ParsingStrategy;
import descent.parser.trace.Outcome;
import descent.parser.trace.Recorder;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.source.Cancellation;
import java.util.Optional;

/**
 * The pushdown machine of the textbook. Its stack starts as the start symbol on $. It matches the top if that is a
 * terminal, and expands it if it is not. The recorder notes where a recursive-descent parser would call and return, which
 * keeps the two in lockstep. This is one attempt: {@link BacktrackingSearch} runs a machine for each.
 *
 * <p>A move gives the outcome of the run, or none if the run goes on, as it may after an error.
 */
record Machine(
        Tape tape,
        ParseStack stack,
        ParsingStrategy strategy,
        ErrorHandler errors,
        LeftRecursionDetector leftRecursion,
        Recorder recorder) {
    private static final Optional<Outcome> GO_ON = Optional.empty();

    Outcome run() {
        Optional<Outcome> outcome = GO_ON;
        while (outcome.isEmpty()) {
            Cancellation.check();
            outcome = move(stack.top());
        }
        return outcome.get();
    }

    private Optional<Outcome> move(StackNode top) {
        recorder.onTop(top);
        if (recorder.isOverBudget()) {
            return Optional.of(recorder.giveUp(top, Step.Limit.STEPS));
        }
        if (errors.isUnwindingPast(top)) {
            return errors.abandon(top); // Recovery is popping down to a symbol that can take the token.
        }
        return top.symbol() instanceof Nonterminal nonterminal ? expand(top, nonterminal) : match(top);
    }

    private Optional<Outcome> match(StackNode top) {
        if (!top.symbol().equals(tape.lookahead().type())) {
            return errors.mismatch(top);
        }
        recorder.match(top);
        if (top.isBottom()) { // $ has met the end of the input.
            return Optional.of(errors.wereReported() ? Outcome.RECOVERED : Outcome.ACCEPTED);
        }
        tape.consume();
        stack.popMatched();
        return GO_ON;
    }

    private Optional<Outcome> expand(StackNode top, Nonterminal nonterminal) {
        recorder.call(top);
        if (leftRecursion.pilesUpAt(top)) {
            return Optional.of(recorder.stopAtLeftRecursion(top, leftRecursion.cycleAt(top)));
        }
        Choice choice = strategy.choose(top, nonterminal); // M[A, a], for a predictive parser.
        if (choice.basis() == Choice.Basis.OVER_BUDGET) {
            return Optional.of(recorder.giveUp(top, Step.Limit.LOOKAHEAD));
        }
        Production production = choice.taken();
        if (production == null || errors.isBlankCell(choice)) {
            return errors.noProduction(top, choice);
        }
        recorder.expand(top, choice);
        errors.reportIfErrorProduction(top, production);
        stack.replaceTop(production);
        return GO_ON;
    }
}
