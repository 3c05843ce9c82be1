package descent.parser;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run of the predictive parser. It is a stack machine that also notes where a recursive-descent parser would call,
 * peek and return, so the two stay in lockstep and no input is too deep for the JVM's stack.
 */
final class Predictive {
    static final int STEP_BUDGET = 5_000_000;

    /** A second call with nothing consumed proves left recursion; the third shows the pattern. */
    private static final int CALLS_TO_PILE_UP = 3;

    private final Program program;
    private final List<Token> tokens;
    private final List<Step> steps = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> leaves = new ArrayList<>();
    private final List<PdaRow> rows = new ArrayList<>();
    private final Map<Nonterminal, Map<Terminal, Choice>> choices = new HashMap<>();

    /** The nonterminals that were expanded since the last match and are not finished, newest first. */
    private final Deque<Node> stalled = new ArrayDeque<>();

    private final Node entry;
    private Node frame;
    private Node top;
    private Node topAfterMatch;
    private int firstConflict = Node.NEVER;
    private boolean tableStopped;

    Predictive(Program program, List<Token> tokens) {
        this.program = program;
        this.tokens = tokens;
        List<Item> items = program.items(program.entry());
        entry = new Node(program.entry().head(), false, items.get(0), null, null, 0);
        entry.reachedAt = 0;
        Node bottom = new Node(Terminal.END, false, items.get(1), entry, null, 0);
        frame = entry;
        top = new Node(program.grammar().start(), false, items.get(0), entry, bottom, 0);
        topAfterMatch = top;
    }

    Trace run() {
        Outcome outcome = null;
        while (outcome == null) {
            Cancellation.check();
            outcome = move();
        }
        for (Node left = top; !left.isBottom(); left = left.below()) {
            list(left.below());
        }
        return new Trace(
                program,
                tokens,
                Collections.unmodifiableList(steps),
                entry,
                Collections.unmodifiableList(nodes),
                Collections.unmodifiableList(leaves),
                Collections.unmodifiableList(rows),
                firstConflict,
                outcome);
    }

    /** Deals with the top of the stack; null means that the run goes on. */
    private @Nullable Outcome move() {
        while (!frame.equals(top.parent())) {
            frame.finishedAt = record(new Step.Return(frame, leaves.size()));
            frame = frame.parent();
        }
        list(top);
        if (steps.size() >= STEP_BUDGET) {
            record(new Step.GiveUp(top));
            return Outcome.STEP_LIMIT;
        }
        top.reachedAt = steps.size() + 1;
        return top.symbol() instanceof Nonterminal nonterminal ? expand(nonterminal) : expect();
    }

    private @Nullable Outcome expect() {
        boolean matched = top.symbol().equals(lookahead().type());
        int step = record(new Step.Expect(top, matched));
        if (!matched) {
            addRow(PdaRow.Action.ERROR, step);
            return fail();
        }
        top.finishedAt = step;
        addRow(top.isBottom() ? PdaRow.Action.ACCEPT : PdaRow.Action.MATCH, step);
        if (top.isBottom()) {
            return Outcome.ACCEPTED;
        }
        leaves.add(top);
        stalled.clear();
        top = top.below();
        topAfterMatch = top;
        return null;
    }

    private @Nullable Outcome expand(Nonterminal nonterminal) {
        if (!top.isHelper()) {
            record(new Step.Call(top));
            frame = top;
        }
        if (pilesUp(nonterminal)) {
            record(new Step.Recur(top, lastRound(nonterminal)));
            return Outcome.LEFT_RECURSION;
        }
        Choice choice = choices.computeIfAbsent(nonterminal, row -> new HashMap<>())
                .computeIfAbsent(lookahead().type(), column -> program.choose(nonterminal, column));
        // A helper with nothing to choose has no step of its own, and goes with the next.
        int step = program.hasChoice(nonterminal) ? record(new Step.Peek(top)) : top.reachedAt;
        top.choice = choice;
        addRow(choice.cell().isEmpty() ? PdaRow.Action.ERROR : PdaRow.Action.EXPAND, step);
        if (choice.isConflict()) {
            firstConflict = Math.min(firstConflict, step);
        }
        Production taken = choice.taken();
        if (taken == null) {
            return fail();
        }
        top.decidedAt = step;
        push(taken, step);
        return null;
    }

    private void push(Production production, int step) {
        List<Item> items = program.items(production);
        top = top.below();
        for (int i = items.size() - 1; i >= 0; i--) {
            Symbol symbol = production.body().get(i);
            top = new Node(symbol, program.grammar().isHelper(symbol), items.get(i), frame, top, step);
        }
    }

    private boolean pilesUp(Nonterminal nonterminal) {
        stalled.push(top);
        return program.lowered().leftRecursion().of(nonterminal)
                && stalled.stream()
                                .filter(node -> node.symbol().equals(nonterminal))
                                .count()
                        >= CALLS_TO_PILE_UP;
    }

    /** The functions called since the nonterminal was last expanded, in order, ending with it. */
    private List<Nonterminal> lastRound(Nonterminal nonterminal) {
        Deque<Nonterminal> round = new ArrayDeque<>();
        for (Node node : stalled) {
            if (!node.equals(top) && node.symbol().equals(nonterminal)) {
                break;
            }
            if (!node.isHelper()) {
                round.push((Nonterminal) node.symbol());
            }
        }
        return List.copyOf(round);
    }

    /**
     * What could have come next is FIRST of the stack as the last match left it. The stack as it is now would give too
     * few, since rules may have vanished on this token.
     */
    private Outcome fail() {
        List<Symbol> awaited = new ArrayList<>(List.of(topAfterMatch.symbol()));
        for (Node cell = topAfterMatch; program.lowered().nullable().of(cell.symbol()); cell = cell.below()) {
            awaited.add(cell.below().symbol());
        }
        List<Terminal> expected = program.lowered().first().of(awaited).stream()
                .filter(terminal -> !terminal.equals(lookahead().type()))
                .toList();
        record(new Step.Fail(top, new SyntaxError(leaves.size(), lookahead(), expected)));
        return Outcome.REJECTED;
    }

    private void list(Node node) {
        node.index = nodes.size();
        node.position = leaves.size();
        nodes.add(node);
        while (!stalled.isEmpty() && stalled.element().below().equals(node)) {
            stalled.pop();
        }
    }

    /** The table's rows end at its first blank cell, though the functions may go on for a few calls. */
    private void addRow(PdaRow.Action action, int step) {
        if (!tableStopped) {
            rows.add(new PdaRow(top, action, step));
        }
        tableStopped |= action == PdaRow.Action.ERROR;
    }

    private int record(Step step) {
        steps.add(step);
        return steps.size();
    }

    private Token lookahead() {
        return tokens.get(leaves.size());
    }
}
