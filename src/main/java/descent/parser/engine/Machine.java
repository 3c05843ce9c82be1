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
 * The parser itself, as the textbook has it: look at the top of the stack, match it if it is a terminal, and expand it if
 * it is not. The stack is its own, so no input is too deep for the JVM's. The recorder notes where a recursive-descent
 * parser would call and return, which keeps the two in lockstep.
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
        Optional<Outcome> end = GO_ON;
        while (end.isEmpty()) {
            Cancellation.check();
            end = move(stack.top());
        }
        return end.get();
    }

    private Optional<Outcome> move(StackNode top) {
        recorder.onTop(top);
        if (recorder.isOverBudget()) {
            return Optional.of(recorder.giveUp(top, Step.Limit.STEPS));
        }
        if (errors.isUnwindingPast(top)) {
            return errors.abandon(top);
        }
        return top.symbol() instanceof Nonterminal nonterminal ? expand(top, nonterminal) : match(top);
    }

    private Optional<Outcome> match(StackNode top) {
        if (!top.symbol().equals(tape.lookahead().type())) {
            return errors.mismatch(top);
        }
        recorder.match(top);
        if (top.isBottom()) {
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
        Choice choice = strategy.choose(top, nonterminal);
        if (choice.basis() == Choice.Basis.OVER_BUDGET) {
            return Optional.of(recorder.giveUp(top, Step.Limit.LOOKAHEAD));
        }
        Production production = choice.taken();
        if (production == null || errors.startsRecoveryAt(choice)) {
            return errors.noProduction(top, choice);
        }
        recorder.expand(top, choice);
        errors.reportIfErrorProduction(top, production);
        stack.replaceTop(production);
        return GO_ON;
    }
}
