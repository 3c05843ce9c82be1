package descent.parser.engine;

import descent.grammar.Policy;
import descent.lexer.Lexer;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.parser.Tape;
import descent.parser.recovery.ErrorRecovery;
import descent.parser.recovery.NoRecovery;
import descent.parser.recovery.PanicModeRecovery;
import descent.parser.recovery.PhraseLevelRecovery;
import descent.parser.recovery.SynchronizingSetRecovery;
import descent.parser.strategy.AdaptiveStrategy;
import descent.parser.strategy.BacktrackingStrategy;
import descent.parser.strategy.ParsingStrategy;
import descent.parser.strategy.PredictiveStrategy;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.parser.trace.TraceRecorder;
import java.util.List;

/** Runs a parser on an input. It puts a {@link Machine} together from the parts that the parser's policy names. */
public final class ParseRunner {
    private ParseRunner() {}

    /** Parses under the parser's policy. */
    public static ParseResult parse(ParserDefinition parser, String input) {
        return parse(parser, parser.lexer().tokens(input));
    }

    public static ParseResult parse(ParserDefinition parser, List<Token> tokens) {
        return parser.policy().backtracks()
                ? BacktrackingSearch.search(parser, script -> run(parser, tokens, script))
                : ParseResult.of(run(parser, tokens));
    }

    /** One run of the machine, to its end. Under backtracking that is only the first attempt: see {@link #parse}. */
    public static Trace run(ParserDefinition parser, String input) {
        return run(parser, parser.lexer().tokens(input));
    }

    public static Trace run(ParserDefinition parser, List<Token> tokens) {
        return run(parser, tokens, BacktrackingStrategy.Script.NONE);
    }

    private static Trace run(ParserDefinition parser, List<Token> tokens, BacktrackingStrategy.Script script) {
        Tape tape = new Tape(tokens);
        TraceRecorder recorder = new TraceRecorder(parser, tape);
        ParsingStrategy strategy = switch (parser.policy().strategy()) {
            case PREDICTIVE -> new PredictiveStrategy(parser, tape, recorder);
            case BACKTRACKING -> new BacktrackingStrategy(parser, recorder, script);
            case ADAPTIVE -> new AdaptiveStrategy(parser, tape, recorder);
        };
        ErrorRecovery recovery =
                switch (parser.policy().recovers() ? parser.policy().recovery() : Policy.Recovery.NONE) {
                    case NONE -> new NoRecovery();
                    case PANIC -> new PanicModeRecovery(parser, tape);
                    case SYNC -> new SynchronizingSetRecovery(parser, tape);
                    case PHRASE -> new PhraseLevelRecovery(parser, tape);
                };
        ParseStack stack = new ParseStack(parser, recorder.entry(), recovery);
        Outcome outcome;
        if (!parser.refusedCycle().isEmpty()) {
            outcome = recorder.stopAtLeftRecursion(stack.top(), parser.refusedCycle());
        } else if (Lexer.areTooMany(tokens)) {
            outcome = recorder.giveUp(stack.top(), Step.Limit.TOKENS);
        } else {
            ErrorHandler errors = new ErrorHandler(parser, tape, stack, strategy, recovery, recorder);
            outcome =
                    new Machine(tape, stack, strategy, errors, new LeftRecursionDetector(parser, tape), recorder).run();
        }
        return recorder.finish(stack.top(), outcome);
    }
}
