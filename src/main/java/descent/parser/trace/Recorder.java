package descent.parser.trace;

import descent.grammar.Nonterminal;
import descent.parser.Choice;
import java.util.List;

/** Hears of each move of the machine and of its strategy, before the tape or the stack changes. */
public interface Recorder {
    /** The node is on top of the stack, so any call that it is no part of has returned. */
    void reach(Node top);

    /** Whether the run has used up its budget of steps. */
    boolean isFull();

    void match(Node top);

    /** A helper is no function, and recovery does not enter a function twice: neither makes a step. */
    void call(Node top);

    void peek(Node top, int distance, Choice choice);

    /** An alternative is taken without looking. Gives the step's number. */
    int attempt(Node top, int alternative, Choice choice);

    void expand(Node top, Choice choice);

    /** The last step of a run that left recursion stops. */
    Outcome recur(Node top, List<Nonterminal> cycle);

    /** The last step of a run that is over a budget. */
    Outcome giveUp(Node top, Step.Limit limit);
}
