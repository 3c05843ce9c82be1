package descent.parser.engine;

import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.parser.strategy.BacktrackingStrategy.Script;
import descent.parser.trace.Outcome;
import descent.parser.trace.ParseResult;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.SyntaxError;
import descent.parser.trace.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Full depth-first search. Each attempt is a run of the machine that follows a script of choices; the next script is the
 * same up to the latest choice that has an alternative left. Only the scripts are kept, and a trace is made again on demand.
 */
final class BacktrackingSearch {
    /** The most steps to show, and the most to run, counting those that attempts repeat. */
    private static final int MOST_STEPS = 100_000;

    private static final int MOST_WORK = 10_000_000;

    private BacktrackingSearch() {}

    /** Error productions are tried only once the grammar proper has failed. */
    static ParseResult search(ParserDefinition parser, Function<Script, Trace> machine) {
        ParseResult strict = search(parser, machine, false);
        if (strict.outcome() != Outcome.REJECTED || parser.lesson().errorRules().isEmpty()) {
            return strict;
        }
        ParseResult lenient = search(parser, machine, true);
        return lenient.outcome() == Outcome.RECOVERED ? lenient : strict;
    }

    private static ParseResult search(
            ParserDefinition parser, Function<Script, Trace> machine, boolean allowsMistakes) {
        List<ParseResult.Attempt> attempts = new ArrayList<>();
        Script script = new Script(List.of(), allowsMistakes);
        Trace furthest = null;
        Set<Terminal> expected = new HashSet<>();
        int first = 1;
        int shown = 0;
        for (long work = 0; ; ) {
            Script current = script;
            Trace trace = machine.apply(current);
            attempts.add(new ParseResult.Attempt(() -> machine.apply(current), first, trace.length(), shown));
            shown += trace.length() - first + 1;
            work += trace.length();
            if (!(trace.step(trace.length()) instanceof Step.Fail fail)) {
                return new ParseResult(attempts, trace, trace.outcome(), trace.errors());
            }
            if (furthest == null
                    || fail.position() > furthest.at(furthest.length()).position()) {
                furthest = trace;
                expected.clear();
            }
            int reached = furthest.at(furthest.length()).position();
            if (fail.position() == reached) {
                expected.addAll(fail.error().expected());
            }
            if (fail.undoneFrom() == StackNode.NEVER) {
                List<Terminal> inOrder = parser.grammar().lookaheads().stream()
                        .filter(expected::contains)
                        .toList();
                return new ParseResult(
                        attempts,
                        furthest,
                        Outcome.REJECTED,
                        List.of(new SyntaxError(
                                reached,
                                trace.tokens().get(reached),
                                inOrder,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty())));
            }
            if (shown > MOST_STEPS || work > MOST_WORK) {
                return new ParseResult(attempts, trace, Outcome.STEP_LIMIT, List.of());
            }
            first = fail.undoneFrom();
            List<Integer> choices = new ArrayList<>(trace.steps().subList(0, first).stream()
                    .filter(Step.Try.class::isInstance)
                    .map(step -> ((Step.Try) step).alternative())
                    .toList());
            choices.add(choices.remove(choices.size() - 1) + 1);
            script = new Script(choices, allowsMistakes);
        }
    }
}
