package descent.parser.engine;

import descent.grammar.Nonterminal;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.trace.StackNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Notices left recursion as it happens: the same nonterminal is expanded inside itself with no token consumed. */
final class LeftRecursionDetector {
    /** A second call with nothing consumed proves left recursion; the third shows the pattern. */
    private static final int CALLS_TO_PILE_UP = 3;

    private final ParserDefinition parser;
    private final Tape tape;
    private final boolean isPossible;

    /** The nonterminals that were expanded since the last token and are not finished, newest first. */
    private final Deque<StackNode> stalled = new ArrayDeque<>();

    private int advancesSeen;

    LeftRecursionDetector(ParserDefinition parser, Tape tape) {
        this.parser = parser;
        this.tape = tape;
        isPossible = parser.lowered().leftRecursion().exists()
                || !parser.lesson().errorRules().isEmpty();
    }

    /** Whether expanding this node would be once too often. */
    boolean pilesUpAt(StackNode top) {
        if (!isPossible) {
            return false;
        }
        forgetFinished();
        if (!top.equals(stalled.peek())) {
            stalled.push(top);
        }
        boolean mayRecur = parser.lowered().leftRecursion().of(top.symbol())
                || !parser.lesson().errorRules().isEmpty();
        return mayRecur
                && stalled.stream()
                                .filter(node -> node.symbol().equals(top.symbol()))
                                .count()
                        >= CALLS_TO_PILE_UP;
    }

    /** The functions called since the top's nonterminal was last expanded, in order, ending with it. */
    List<Nonterminal> cycleAt(StackNode top) {
        Deque<Nonterminal> round = new ArrayDeque<>();
        for (StackNode node : stalled) {
            if (!node.equals(top) && node.symbol().equals(top.symbol())) {
                break;
            }
            if (!node.isHelper()) {
                round.push((Nonterminal) node.symbol());
            }
        }
        return List.copyOf(round);
    }

    /** A nonterminal is finished once the cell under it has come to the top. */
    private void forgetFinished() {
        if (advancesSeen != tape.advances()) {
            advancesSeen = tape.advances();
            stalled.clear();
        }
        while (!stalled.isEmpty() && stalled.element().below().wasOnTop()) {
            stalled.pop();
        }
    }
}
