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
import descent.source.Prose;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one parsing engine, for one run. It is a stack machine that also notes where a recursive-descent parser would call,
 * peek and return, so the two stay in lockstep and no input is too deep for the JVM's stack. The parser's policy says how
 * it chooses and recovers.
 */
final class Machine {
    static final int STEP_BUDGET = 5_000_000;

    private final Parser parser;
    private final Tape tape;
    private final Recorder recorder;
    private final ParsingStrategy strategy;
    private final Remedies remedies;
    private final LeftRecursionDetector pileUp;
    private final Node entry;
    private Node frame;
    private Node top;
    private Node topAfterMatch;
    private Terminal lastMatched = Terminal.END;
    private int lastInsertion = -1;

    /** After an error no other is reported until a token of the input has matched. */
    private boolean isRecovering;

    /** Under synchronizing sets, symbols are popped down to the newest one that can take the token. */
    private boolean isUnwinding;

    Machine(Parser parser, List<Token> tokens, BacktrackingSearch.Script script) {
        this.parser = parser;
        // Most attempts of a backtracking parser end early.
        int room = parser.policy().backtracks() ? 0 : Math.min(tokens.size(), STEP_BUDGET / 10);
        tape = new Tape(tokens, room);
        recorder = new Recorder(parser, tape, room);
        strategy = switch (parser.policy().strategy()) {
            case PREDICTIVE -> new PredictiveStrategy(parser, tape, recorder);
            case BACKTRACKING -> new BacktrackingStrategy(parser, tape, recorder, script);
            case ADAPTIVE -> new AdaptiveStrategy(parser, tape, recorder);
        };
        remedies = new Remedies(parser, tokens);
        pileUp = new LeftRecursionDetector(parser);
        List<Item> items = parser.items(parser.entry());
        entry = new Node(parser.entry().head(), false, items.get(0), null, null, 0);
        entry.reachedAt = 0;
        frame = entry;
        top = cell(parser.grammar().start(), items.get(0), cell(Terminal.END, items.get(1), null, 0), 0);
        topAfterMatch = top;
    }

    Trace run() {
        Outcome outcome = refuse();
        while (outcome == null) {
            Cancellation.check();
            outcome = move();
        }
        top.andBelow().filter(node -> node.index < 0).forEach(recorder::node);
        return recorder.finish(entry, outcome);
    }

    /** Ends a run before it starts, if its grammar or its input is not for this parser. */
    private @Nullable Outcome refuse() {
        if (!parser.refusedCycle().isEmpty()) {
            recorder.step(new Step.Recur(top, 0, parser.refusedCycle()));
            return Outcome.LEFT_RECURSION;
        }
        return Lexer.areTooMany(tape.tokens) ? giveUp(Step.Limit.TOKENS) : null;
    }

    /** Deals with the top of the stack; null means that the run goes on. */
    private @Nullable Outcome move() {
        if (top.index < 0) {
            while (!frame.equals(top.parent())) {
                frame.finishedAt = recorder.step(new Step.Return(frame, tape.position()));
                frame = frame.parent();
            }
            recorder.node(top);
            pileUp.reached(top);
        }
        if (recorder.next() > STEP_BUDGET) {
            return giveUp(Step.Limit.STEPS);
        }
        top.reachedAt = Math.min(top.reachedAt, recorder.next());
        isUnwinding = isUnwinding
                && !parser.lowered()
                        .first()
                        .of(List.of(top.symbol()))
                        .contains(tape.lookahead().type());
        if (isUnwinding) {
            abandon();
            return null;
        }
        return top.symbol() instanceof Nonterminal nonterminal ? expand(nonterminal) : expect();
    }

    private @Nullable Outcome expect() {
        Token found = tape.lookahead();
        if (!top.symbol().equals(found.type())) {
            recorder.row(top, PdaRow.Action.ERROR, recorder.step(new Step.Expect(top, tape.position(), found, false)));
            return fail(Optional.empty());
        }
        recorder.row(top, top.isBottom() ? PdaRow.Action.ACCEPT : PdaRow.Action.MATCH, recorder.next());
        if (tape.inserted == null && !top.isBottom()) {
            tape.passedAt.add(recorder.next());
            isRecovering = false;
        }
        tape.inserted = null;
        top.token = found;
        top.finishedAt = recorder.step(new Step.Expect(top, tape.position(), found, true));
        if (top.isBottom()) {
            return recorder.hasErrors() ? Outcome.RECOVERED : Outcome.ACCEPTED;
        }
        recorder.leaf(top);
        pileUp.tokenPassed();
        lastMatched = found.type();
        top = top.below();
        topAfterMatch = top;
        return null;
    }

    private @Nullable Outcome expand(Nonterminal nonterminal) {
        if (!top.isHelper() && !top.isCalled) {
            recorder.step(new Step.Call(top, tape.position()));
            top.isCalled = true;
            top.operator = lastMatched;
            frame = top;
        }
        if (pileUp.happensAt(top)) {
            recorder.step(new Step.Recur(top, tape.position(), pileUp.lastRound(top)));
            return Outcome.LEFT_RECURSION;
        }
        Choice choice = strategy.choose(top, nonterminal);
        if (choice.basis() == Choice.Basis.OVER_BUDGET) {
            return giveUp(Step.Limit.LOOKAHEAD);
        }
        // A helper with nothing to choose has no step of its own, and goes with the next.
        int step = Math.max(recorder.next() - 1, top.reachedAt);
        Production taken = choice.taken();
        if (choice.mayBeWrong()) {
            recorder.conflict(step);
        }
        if (taken == null || (choice.cell().isEmpty() && parser.policy().recovers())) {
            recorder.row(top, PdaRow.Action.ERROR, step);
            return fail(choice.basis() == Choice.Basis.NONASSOCIATIVE ? Optional.of(unchained()) : Optional.empty());
        }
        top.choice = choice;
        top.decidedAt = step;
        recorder.row(top, choice.cell().isEmpty() ? PdaRow.Action.ERROR : PdaRow.Action.EXPAND, step);
        parser.mistake(taken).ifPresent(message -> report(Optional.empty(), Optional.of(message)));
        push(taken, step);
        return null;
    }

    private void push(Production production, int step) {
        List<Item> items = parser.items(production);
        top = top.below();
        for (int i = items.size() - 1; i >= 0; i--) {
            top = cell(production.body().get(i), items.get(i), top, step);
        }
    }

    private Node cell(Symbol symbol, Item site, @Nullable Node below, int step) {
        Node node = new Node(symbol, parser.grammar().isHelper(symbol), site, frame, below, step);
        if (parser.policy().recovers() && parser.policy().recovery() == Policy.Recovery.SYNC) {
            TerminalSet own = parser.lowered().first().of(List.of(symbol));
            node.resumesAt = below == null || below.resumesAt == null ? own : own.union(below.resumesAt);
        }
        return node;
    }

    private Outcome giveUp(Step.Limit limit) {
        recorder.step(new Step.GiveUp(top, tape.position(), limit));
        return Outcome.STEP_LIMIT;
    }

    private String unchained() {
        return "“" + Prose.excerpt(tape.lookahead().text())
                + "” is declared %nonassoc, so it cannot follow an operator of its own level without brackets";
    }

    private @Nullable Outcome fail(Optional<String> message) {
        if (!parser.policy().recovers()) {
            isRecovering = false;
            report(Optional.empty(), message);
            return Outcome.REJECTED;
        }
        Remedies.Remedy remedy = remedies.at(top, tape.position());
        // An insertion that led to nothing but another error is not tried twice at one token.
        if (remedy.action() == PdaRow.Action.INSERT
                && lastInsertion == tape.position()
                && top.symbol() instanceof Nonterminal) {
            remedy = Remedies.Remedy.POP;
        }
        tape.inserted = null;
        boolean repairs = parser.policy().recovery() == Policy.Recovery.PHRASE && remedy.action() != PdaRow.Action.POP;
        report(
                repairs
                        ? Optional.of(
                                new SyntaxError.Repair(remedy.action() == PdaRow.Action.INSERT, remedy.terminal()))
                        : Optional.empty(),
                message);
        Token found = tape.lookahead();
        switch (remedy.action()) {
            case SKIP -> {
                recorder.row(top, PdaRow.Action.SKIP, recorder.next());
                tape.passedAt.add(recorder.next());
                pileUp.tokenPassed();
                recorder.step(new Step.Skip(top, tape.position(), found));
            }
            case INSERT -> {
                Token inserted = Token.inserted(remedy.terminal());
                tape.inserted = inserted;
                lastInsertion = tape.position();
                recorder.row(top, PdaRow.Action.INSERT, recorder.step(new Step.Insert(top, tape.position(), inserted)));
            }
            default -> {
                abandon();
                isUnwinding = parser.policy().recovery() == Policy.Recovery.SYNC;
            }
        }
        return null;
    }

    private void report(Optional<SyntaxError.Repair> repair, Optional<String> message) {
        if (isRecovering) {
            return;
        }
        Token found = tape.lookahead();
        List<Terminal> expected = strategy.expected(top, topAfterMatch).stream()
                .filter(terminal -> !terminal.equals(found.type()))
                .toList();
        SyntaxError error = new SyntaxError(tape.position(), found, expected, repair, message);
        recorder.error(error);
        int step = recorder.step(
                new Step.Fail(top, tape.position(), error, message.isEmpty() ? strategy.retryAt() : Node.NEVER));
        Node marked = top.isHelper() ? frame : top;
        marked.failedAt = Math.min(marked.failedAt, step);
        isRecovering = true;
    }

    private void abandon() {
        top.abandonedAt = recorder.step(new Step.Abandon(top, tape.position()));
        recorder.row(top, PdaRow.Action.POP, top.abandonedAt);
        top = top.below();
    }
}
