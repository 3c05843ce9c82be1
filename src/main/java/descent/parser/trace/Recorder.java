package descent.parser.trace;

import descent.grammar.Nonterminal;
import descent.parser.Choice;
import java.util.List;

/** Hears of each move of the machine and of its strategy, before the tape or the stack changes. */
public interface Recorder {
    /** The node is on top of the stack, so any call that it is no part of has returned. */
    void onTop(StackNode top);

    /** Whether the run has used up its budget of steps. */
    boolean isOverBudget();

    void match(StackNode top);

    /** A helper is no function, and recovery does not enter a function twice: neither makes a step. */
    void call(StackNode top);

    void peek(StackNode top, int distance, Choice choice);

    /** An alternative is taken without looking. Gives the step's number. */
    int attempt(StackNode top, int alternative, Choice choice);

    void expand(StackNode top, Choice choice);

    /** The last step of a run that left recursion stops. */
    Outcome stopAtLeftRecursion(StackNode top, List<Nonterminal> cycle);

    /** The last step of a run that is over a budget. */
    Outcome giveUp(StackNode top, Step.Limit limit);
}
