package descent.parser;

import descent.grammar.Nonterminal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Notices left recursion as it happens: the same nonterminal is expanded inside itself with no token consumed. */
final class LeftRecursionDetector {
    /** A second call with nothing consumed proves left recursion; the third shows the pattern. */
    private static final int CALLS_TO_PILE_UP = 3;

    private final Parser parser;
    private final boolean isPossible;

    /** The nonterminals that were expanded since the last token and are not finished, newest first. */
    private final Deque<Node> stalled = new ArrayDeque<>();

    LeftRecursionDetector(Parser parser) {
        this.parser = parser;
        isPossible = parser.lowered().leftRecursion().exists()
                || !parser.lesson().errorRules().isEmpty();
    }

    void tokenPassed() {
        stalled.clear();
    }

    /** The node has come to the top of the stack, so those that lay on it are finished. */
    void reached(Node node) {
        while (!stalled.isEmpty() && stalled.element().below().equals(node)) {
            stalled.pop();
        }
    }

    /** Whether expanding this node would be once too often. */
    boolean happensAt(Node top) {
        if (!isPossible) {
            return false;
        }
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
    List<Nonterminal> lastRound(Node top) {
        Deque<Nonterminal> round = new ArrayDeque<>();
        for (Node node : stalled) {
            if (!node.equals(top) && node.symbol().equals(top.symbol())) {
                break;
            }
            if (!node.isHelper()) {
                round.push((Nonterminal) node.symbol());
            }
        }
        return List.copyOf(round);
    }
}
