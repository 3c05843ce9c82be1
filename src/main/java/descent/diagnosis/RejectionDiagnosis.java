package descent.diagnosis;

import descent.analysis.Analysis;
import descent.analysis.language.EarleyRecognizer;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Outcome;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.source.BinarySearch;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Whether an input that a parser did not accept is at fault, or the parser is.
 *
 * @param inLanguage whether the grammar derives it all the same; empty past the recognizer's budget
 * @param wrongStep if it does, the first choice after which no parse was possible
 * @param remedies the policies that were tried and accept the input, the smallest change first; or the adaptive one, if that gets
 *     past left recursion to the input's own mistake
 * @param canRemoveLeftRecursion whether the grammar has some, and the transformation was tried and works
 */
public record RejectionDiagnosis(
        Optional<Boolean> inLanguage, OptionalInt wrongStep, List<Policy> remedies, boolean canRemoveLeftRecursion) {
    public static RejectionDiagnosis of(Trace trace) {
        ParserDefinition parser = trace.parser();
        Optional<Boolean> derived = inLanguage(trace);
        if (isFinal(trace)) {
            return new RejectionDiagnosis(derived, OptionalInt.empty(), List.of(), false);
        }
        return new RejectionDiagnosis(
                derived,
                derived.orElse(false) ? wrongStep(trace) : OptionalInt.empty(),
                remedies(trace, derived),
                !parser.asWritten().leftRecursive().isEmpty()
                        && Transformation.succeeds(parser.lesson(), TransformRequest.Kind.LEFT_RECURSION));
    }

    /** For a run that rejected a sentence of the grammar. */
    static OptionalInt wrongStep(Trace trace) {
        List<Step.Peek> guesses = trace.steps().stream()
                .filter(Step.Peek.class::isInstance)
                .map(Step.Peek.class::cast)
                .filter(peek -> peek.choice().mayBeWrong() && peek.choice().taken() != null)
                .toList();
        int wrong = BinarySearch.first(guesses.size(), i -> !canFinish(trace, guesses.get(i)));
        return wrong < guesses.size() ? OptionalInt.of(guesses.get(wrong).node().decidedAt()) : OptionalInt.empty();
    }

    /** Whether the grammar derives the input of a run, with none of the advice. */
    public static Optional<Boolean> inLanguage(Trace trace) {
        return isFinal(trace)
                ? Optional.of(trace.outcome() == Outcome.ACCEPTED)
                : new EarleyRecognizer(trace.parser().asWritten(), rest(trace, 0)).accepts();
    }

    /** Whether the run settles it: it accepted the input, or its parser rejects nothing that the grammar derives. */
    private static boolean isFinal(Trace trace) {
        ParserDefinition parser = trace.parser();
        boolean isExact = parser.policy().adapts()
                ? trace.errors().stream().allMatch(error -> error.message().isEmpty())
                : parser.asWritten().isLl1() && !parser.policy().backtracks();
        return trace.outcome() == Outcome.ACCEPTED
                || (isExact && trace.outcome() != Outcome.STEP_LIMIT && trace.outcome() != Outcome.LEFT_RECURSION);
    }

    /** Past left recursion, even finding the input's mistake is a gain. */
    private static List<Policy> remedies(Trace trace, Optional<Boolean> derived) {
        Policy inUse = trace.parser().policy();
        boolean piledUp = trace.outcome() == Outcome.LEFT_RECURSION;
        if (inUse.adapts() || !(piledUp || derived.orElse(true))) {
            return List.of();
        }
        List<Policy> remedies = new ArrayList<>();
        boolean choseWrongly = !piledUp && !inUse.backtracks() && trace.firstConflict() != StackNode.NEVER;
        IntStream.rangeClosed(inUse.lookahead() + 1, choseWrongly ? Policy.MOST_LOOKAHEAD : 0)
                .mapToObj(inUse::looking)
                .filter(policy -> outcome(trace, policy) == Outcome.ACCEPTED)
                .findFirst()
                .ifPresent(remedies::add);
        Outcome adaptively = outcome(trace, inUse.with(Policy.Strategy.ADAPTIVE));
        if (adaptively == Outcome.ACCEPTED || (piledUp && adaptively == Outcome.REJECTED)) {
            remedies.add(inUse.with(Policy.Strategy.ADAPTIVE));
        }
        if (!inUse.backtracks() && outcome(trace, inUse.with(Policy.Strategy.BACKTRACKING)) == Outcome.ACCEPTED) {
            remedies.add(inUse.with(Policy.Strategy.BACKTRACKING));
        }
        return remedies;
    }

    private static Outcome outcome(Trace trace, Policy policy) {
        return ParseRunner.parse(trace.parser().with(policy.with(Policy.Recovery.NONE)), trace.tokens())
                .outcome();
    }

    /** Whether the stack after that choice still derives the rest of the input. */
    private static boolean canFinish(Trace trace, Step.Peek guess) {
        Grammar lowered = trace.parser().grammar();
        Nonterminal goal = trace.parser().entry().head();
        Grammar.Builder builder = new Grammar.Builder(lowered.terminals());
        List<Symbol> stack = trace.nodes()
                .get(guess.node().index() + 1)
                .andBelow()
                .filter(node -> !node.isBottom())
                .map(StackNode::symbol)
                .toList();
        builder.add(goal, stack, List.of());
        lowered.productions().forEach(production -> builder.add(production.head(), production.body(), List.of()));
        return stack.stream().allMatch(symbol -> lowered.indexOf(symbol) >= 0)
                && new EarleyRecognizer(new Analysis(builder.build(goal)), rest(trace, guess.position()))
                        .accepts()
                        .orElse(true);
    }

    private static List<Terminal> rest(Trace trace, int position) {
        return trace.tokens().subList(position, trace.tokens().size() - 1).stream()
                .map(Token::type)
                .toList();
    }
}
