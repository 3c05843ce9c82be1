package descent.parser;

import descent.analysis.TerminalSet;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.lexer.Token;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one parsing engine, for one run. It is a stack machine that also notes where a recursive-descent parser would call,
 * peek and return, so the two stay in lockstep and no input is too deep for the JVM's stack. The program's policy says how
 * it chooses and recovers.
 */
final class Machine {
    static final int STEP_BUDGET = 5_000_000;

    /** A second call with nothing consumed proves left recursion; the third shows the pattern. */
    private static final int CALLS_TO_PILE_UP = 3;

    /** What is asked about a nonterminal each time that it is expanded. The choices are filled in as they are met. */
    private record TableRow(boolean hasChoice, boolean mayRecur, Map<Terminal, Choice> choices) {}

    private final Program program;
    private final List<Token> tokens;
    private final Backtracking.Script script;
    private final Remedies remedies;
    private final List<Step> steps;
    private final List<Node> nodes;
    private final List<Node> leaves;
    private final List<PdaRow> rows;
    private final List<Integer> passedAt;
    private final List<SyntaxError> errors = new ArrayList<>();
    private final Map<Nonterminal, TableRow> table = new HashMap<>();

    /** The nonterminals that were expanded since the last token and are not finished, newest first. */
    private final Deque<Node> stalled = new ArrayDeque<>();

    private final Node entry;
    private Node frame;
    private Node top;
    private Node topAfterMatch;
    private @Nullable Token inserted;
    private int tries;
    private int retryAt = Node.NEVER;
    private int firstConflict = Node.NEVER;
    private int lastMistake = -1;
    private int lastInsertion = -1;
    private boolean tableStopped;

    /** After an error no other is reported until a token of the input has matched. */
    private boolean isRecovering;

    /** Under synchronizing sets, symbols are popped down to the newest one that can take the token. */
    private boolean isUnwinding;

    Machine(Program program, List<Token> tokens, Backtracking.Script script) {
        this.program = program;
        this.tokens = tokens;
        this.script = script;
        // Growing these lists would be a good part of a long run. Most attempts of a backtracking parser end early.
        int room = program.policy().backtracks() ? 0 : Math.min(tokens.size(), STEP_BUDGET / 10);
        steps = new ArrayList<>(7 * room);
        nodes = new ArrayList<>(4 * room);
        rows = new ArrayList<>(4 * room);
        leaves = new ArrayList<>(room);
        passedAt = new ArrayList<>(room);
        remedies = new Remedies(program, tokens);
        List<Item> items = program.items(program.entry());
        entry = new Node(program.entry().head(), false, items.get(0), null, null, 0);
        entry.reachedAt = 0;
        frame = entry;
        top = cell(program.grammar().start(), items.get(0), cell(Terminal.END, items.get(1), null, 0), 0);
        topAfterMatch = top;
    }

    Trace run() {
        Outcome outcome = null;
        while (outcome == null) {
            Cancellation.check();
            outcome = move();
        }
        top.andBelow().skip(1).forEach(this::list);
        return new Trace(
                program,
                tokens,
                Collections.unmodifiableList(steps),
                entry,
                Collections.unmodifiableList(nodes),
                Collections.unmodifiableList(leaves),
                Collections.unmodifiableList(rows),
                Collections.unmodifiableList(passedAt),
                List.copyOf(errors),
                firstConflict,
                outcome);
    }

    /** Deals with the top of the stack; null means that the run goes on. */
    private @Nullable Outcome move() {
        if (top.index < 0) {
            while (!frame.equals(top.parent())) {
                frame.finishedAt = record(new Step.Return(frame, position()));
                frame = frame.parent();
            }
            list(top);
        }
        if (steps.size() >= STEP_BUDGET || Lexer.areTooMany(tokens)) {
            record(new Step.GiveUp(top, position()));
            return Outcome.STEP_LIMIT;
        }
        top.reachedAt = Math.min(top.reachedAt, steps.size() + 1);
        isUnwinding = isUnwinding
                && !program.lowered()
                        .first()
                        .of(List.of(top.symbol()))
                        .contains(lookahead().type());
        if (isUnwinding) {
            abandon();
            return null;
        }
        return top.symbol() instanceof Nonterminal nonterminal ? expand(nonterminal) : expect();
    }

    private @Nullable Outcome expect() {
        Token found = lookahead();
        if (!top.symbol().equals(found.type())) {
            addRow(PdaRow.Action.ERROR, record(new Step.Expect(top, position(), found, false)));
            return fail();
        }
        addRow(top.isBottom() ? PdaRow.Action.ACCEPT : PdaRow.Action.MATCH, steps.size() + 1);
        if (inserted == null && !top.isBottom()) {
            pass();
            isRecovering = false;
        }
        inserted = null;
        top.token = found;
        top.finishedAt = record(new Step.Expect(top, position(), found, true));
        if (top.isBottom()) {
            return errors.isEmpty() ? Outcome.ACCEPTED : Outcome.RECOVERED;
        }
        leaves.add(top);
        stalled.clear();
        top = top.below();
        topAfterMatch = top;
        return null;
    }

    private @Nullable Outcome expand(Nonterminal nonterminal) {
        if (!top.isHelper() && !top.isCalled) {
            record(new Step.Call(top, position()));
            top.isCalled = true;
            frame = top;
        }
        TableRow row = rowOf(nonterminal);
        if (pilesUp(nonterminal, row)) {
            record(new Step.Recur(top, position(), lastRound(nonterminal)));
            return Outcome.LEFT_RECURSION;
        }
        Choice choice = program.policy().backtracks() ? tryNext(nonterminal) : predict(nonterminal, row);
        // A helper with nothing to choose has no step of its own, and goes with the next.
        int step = Math.max(steps.size(), top.reachedAt);
        Production taken = choice.taken();
        if (choice.isConflict()) {
            firstConflict = Math.min(firstConflict, step);
        }
        if (taken == null || (choice.cell().isEmpty() && program.policy().recovers())) {
            addRow(PdaRow.Action.ERROR, step);
            return fail();
        }
        top.choice = choice;
        top.decidedAt = step;
        addRow(choice.cell().isEmpty() ? PdaRow.Action.ERROR : PdaRow.Action.EXPAND, step);
        program.mistake(taken).ifPresent(message -> {
            lastMistake = position();
            report(Optional.empty(), Optional.of(message));
        });
        push(taken, step);
        return null;
    }

    /** Peeks as far as it must. An error production is taken once at a token, since it need not consume any. */
    private Choice predict(Nonterminal nonterminal, TableRow row) {
        Choice choice = row.choices().get(lookahead().type());
        if (choice == null) {
            choice = program.choose(nonterminal, lookahead().type());
            row.choices().put(lookahead().type(), choice);
        }
        if (lastMistake == position()
                && choice.cell().stream()
                        .anyMatch(production -> program.mistake(production).isPresent())) {
            choice = new Choice(List.of(), null);
        }
        if (!row.hasChoice()) {
            return choice;
        }
        if (!choice.isConflict()) {
            record(new Step.Peek(top, position(), 1, lookahead(), choice));
            return choice;
        }
        List<Terminal> seen = new ArrayList<>(List.of(lookahead().type()));
        while (program.chooser().needsMore(choice, seen)) {
            record(new Step.Peek(top, position(), seen.size(), ahead(seen.size()), new Choice(choice.cell(), null)));
            Terminal next = ahead(seen.size() + 1).type();
            choice = program.chooser().narrow(nonterminal, choice, seen, next);
            seen.add(next);
        }
        record(new Step.Peek(top, position(), seen.size(), ahead(seen.size()), choice));
        return choice;
    }

    private Choice tryNext(Nonterminal nonterminal) {
        List<Production> ways = script.ways(program, nonterminal);
        int index = ways.size() > 1 ? script.choice(tries++) : 0;
        Choice choice = new Choice(List.of(ways.get(index)), ways.get(index));
        if (ways.size() > 1) {
            int step = record(new Step.Try(top, position(), index, choice));
            retryAt = index + 1 < ways.size() ? step : retryAt;
        }
        return choice;
    }

    private void push(Production production, int step) {
        List<Item> items = program.items(production);
        top = top.below();
        for (int i = items.size() - 1; i >= 0; i--) {
            top = cell(production.body().get(i), items.get(i), top, step);
        }
    }

    private Node cell(Symbol symbol, Item site, @Nullable Node below, int step) {
        Node node = new Node(symbol, program.grammar().isHelper(symbol), site, frame, below, step);
        if (program.policy().recovers() && program.policy().recovery() == Policy.Recovery.SYNC) {
            TerminalSet own = program.lowered().first().of(List.of(symbol));
            node.resumesAt = below == null || below.resumesAt == null ? own : own.union(below.resumesAt);
        }
        return node;
    }

    private TableRow rowOf(Nonterminal nonterminal) {
        TableRow row = table.get(nonterminal);
        if (row == null) {
            boolean mayRecur = program.lowered().leftRecursion().of(nonterminal)
                    || !program.lesson().errorRules().isEmpty();
            row = new TableRow(program.hasChoice(nonterminal), mayRecur, new HashMap<>());
            table.put(nonterminal, row);
        }
        return row;
    }

    private boolean pilesUp(Nonterminal nonterminal, TableRow row) {
        if (!top.equals(stalled.peek())) {
            stalled.push(top);
        }
        return row.mayRecur()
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

    private @Nullable Outcome fail() {
        if (!program.policy().recovers()) {
            isRecovering = false;
            report(Optional.empty(), Optional.empty());
            return Outcome.REJECTED;
        }
        Remedies.Remedy remedy = remedies.at(top, position());
        // An insertion that led to nothing but another error is not tried twice at one token.
        if (remedy.action() == PdaRow.Action.INSERT
                && lastInsertion == position()
                && top.symbol() instanceof Nonterminal) {
            remedy = Remedies.Remedy.POP;
        }
        inserted = null;
        boolean repairs = program.policy().recovery() == Policy.Recovery.PHRASE && remedy.action() != PdaRow.Action.POP;
        report(
                repairs
                        ? Optional.of(
                                new SyntaxError.Repair(remedy.action() == PdaRow.Action.INSERT, remedy.terminal()))
                        : Optional.empty(),
                Optional.empty());
        Token found = lookahead();
        switch (remedy.action()) {
            case SKIP -> {
                addRow(PdaRow.Action.SKIP, steps.size() + 1);
                pass();
                record(new Step.Skip(top, position(), found));
            }
            case INSERT -> {
                inserted = Token.inserted(remedy.terminal());
                lastInsertion = position();
                addRow(PdaRow.Action.INSERT, record(new Step.Insert(top, position(), inserted)));
            }
            default -> {
                abandon();
                isUnwinding = program.policy().recovery() == Policy.Recovery.SYNC;
            }
        }
        return null;
    }

    /**
     * What could have come next is FIRST of the stack as the last match left it. The stack as it is now would give too
     * few, since rules may have vanished on this token.
     */
    private void report(Optional<SyntaxError.Repair> repair, Optional<String> message) {
        if (isRecovering) {
            return;
        }
        List<Symbol> awaited = new ArrayList<>();
        for (Node cell = program.policy().backtracks() ? top : topAfterMatch; ; cell = cell.below()) {
            awaited.add(cell.symbol());
            if (!program.lowered().nullable().of(cell.symbol())) {
                break;
            }
        }
        List<Terminal> expected = program.firstOf(awaited).stream()
                .filter(terminal -> !terminal.equals(lookahead().type()))
                .toList();
        SyntaxError error = new SyntaxError(position(), lookahead(), expected, repair, message);
        errors.add(error);
        int step = record(new Step.Fail(top, position(), error, message.isEmpty() ? retryAt : Node.NEVER));
        Node marked = top.isHelper() ? frame : top;
        marked.failedAt = Math.min(marked.failedAt, step);
        isRecovering = true;
    }

    private void abandon() {
        top.abandonedAt = record(new Step.Abandon(top, position()));
        addRow(PdaRow.Action.POP, top.abandonedAt);
        top = top.below();
    }

    /** Moves past a token of the input, as the step that is about to be recorded. */
    private void pass() {
        passedAt.add(steps.size() + 1);
        stalled.clear();
    }

    private void list(Node node) {
        node.index = nodes.size();
        nodes.add(node);
        while (!stalled.isEmpty() && stalled.element().below().equals(node)) {
            stalled.pop();
        }
    }

    /** Without recovery, the table's rows end at its first blank cell, though the functions may go on for a few calls. */
    private void addRow(PdaRow.Action action, int step) {
        if (!tableStopped) {
            rows.add(new PdaRow(top, action, step, position(), lookahead()));
        }
        tableStopped |= action == PdaRow.Action.ERROR
                && !program.policy().recovers()
                && program.lesson().errorRules().isEmpty();
    }

    private int record(Step step) {
        steps.add(step);
        return steps.size();
    }

    private int position() {
        return passedAt.size();
    }

    private Token lookahead() {
        return ahead(1);
    }

    private Token ahead(int distance) {
        if (inserted != null && distance == 1) {
            return inserted;
        }
        return tokens.get(Math.min(tokens.size() - 1, position() + distance - (inserted == null ? 1 : 2)));
    }
}
