package descent.parser.engine;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.recovery.ErrorRecovery;
import descent.parser.recovery.RecoveryMove;
import descent.parser.strategy.ParsingStrategy;
import descent.parser.trace.ErrorRecorder;
import descent.parser.trace.Outcome;
import descent.parser.trace.StackNode;
import descent.parser.trace.SyntaxError;
import descent.source.Prose;
import java.util.List;
import java.util.Optional;

/** Reports a syntax error, and makes the move that recovery asks for. Each method says how the run ends, if it does. */
final class ErrorHandler {
    private static final int NONE = -1;

    private final ParserDefinition parser;
    private final Tape tape;
    private final ParseStack stack;
    private final ParsingStrategy strategy;
    private final ErrorRecovery recovery;
    private final ErrorRecorder recorder;

    /** How many tokens of the input had matched at the last report. Recovery reports no other until one more has. */
    private int matchesAtReport = NONE;

    ErrorHandler(
            ParserDefinition parser,
            Tape tape,
            ParseStack stack,
            ParsingStrategy strategy,
            ErrorRecovery recovery,
            ErrorRecorder recorder) {
        this.parser = parser;
        this.tape = tape;
        this.stack = stack;
        this.strategy = strategy;
        this.recovery = recovery;
        this.recorder = recorder;
    }

    boolean wereReported() {
        return matchesAtReport != NONE;
    }

    /**
     * A function with one production takes it without a peek, even where its cell of the table is blank. Recovery and
     * the table-driven parser go by the table, so for them that is an error already.
     */
    boolean isBlankCell(Choice choice) {
        return choice.cell().isEmpty()
                && (parser.policy().recovers() || parser.policy().isTableDriven());
    }

    boolean isUnwindingPast(StackNode top) {
        return recovery.isUnwindingPast(top);
    }

    Optional<Outcome> mismatch(StackNode top) {
        recorder.mismatch(top);
        return recover(top, Optional.empty());
    }

    Optional<Outcome> noProduction(StackNode top, Choice choice) {
        recorder.noProduction(top, choice);
        return recover(
                top, choice.basis() == Choice.Basis.NONASSOCIATIVE ? Optional.of(unchained()) : Optional.empty());
    }

    Optional<Outcome> abandon(StackNode top) {
        recorder.abandon(top);
        stack.pop();
        return Optional.empty();
    }

    void reportIfErrorProduction(StackNode top, Production production) {
        Optional<String> message = parser.mistake(production);
        if (message.isPresent() && !isRecovering()) {
            report(top, Optional.empty(), message);
        }
    }

    private Optional<Outcome> recover(StackNode top, Optional<String> message) {
        tape.withdrawInsertion();
        RecoveryMove move = recovery.at(top);
        if (!isRecovering() || move.kind() == RecoveryMove.Kind.STOP) {
            report(top, move.repair(), message);
        }
        return switch (move.kind()) {
            case STOP -> Optional.of(Outcome.REJECTED);
            case POP -> abandon(top);
            case SKIP -> skip(top);
            case INSERT -> insert(top, move.repair().orElseThrow().terminal());
        };
    }

    private Optional<Outcome> skip(StackNode top) {
        recorder.skip(top);
        tape.skip();
        return Optional.empty();
    }

    private Optional<Outcome> insert(StackNode top, Terminal missing) {
        tape.insert(missing);
        recorder.insertion(top);
        return Optional.empty();
    }

    private boolean isRecovering() {
        return matchesAtReport == tape.matches();
    }

    private void report(StackNode top, Optional<SyntaxError.Repair> repair, Optional<String> message) {
        Token found = tape.lookahead();
        List<Terminal> expected = strategy.expected(top, stack.topAfterMatch()).stream()
                .filter(terminal -> !terminal.equals(found.type()))
                .toList();
        recorder.error(
                top,
                new SyntaxError(tape.position(), found, expected, repair, message, rule(top)),
                message.isEmpty() ? strategy.retryAt() : StackNode.NEVER);
        matchesAtReport = tape.matches();
    }

    private Optional<Symbol> rule(StackNode top) {
        return Optional.of(top.owner().symbol())
                .filter(any -> parser.policy().hasGuards() && top.symbol() instanceof Nonterminal);
    }

    private String unchained() {
        return "“" + Prose.excerpt(tape.lookahead().text())
                + "” is declared %nonassoc, so it cannot follow an operator of its own level without brackets";
    }
}
