package descent.parser;

import descent.analysis.Analysis;
import descent.analysis.Earley;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.source.Search;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A second opinion on an input that a parser did not accept.
 *
 * @param inLanguage whether the grammar derives it all the same; empty past the recognizer's budget
 * @param wrongStep if it does, the first choice after which no parse was possible
 */
public record Appeal(Optional<Boolean> inLanguage, OptionalInt wrongStep) {
    public static Appeal of(Trace trace) {
        Program program = trace.program();
        boolean isFinal = trace.outcome() != Outcome.STEP_LIMIT
                && program.asWritten().isLl1()
                && !program.policy().backtracks();
        if (trace.outcome() == Outcome.ACCEPTED || isFinal) {
            return new Appeal(Optional.of(trace.outcome() == Outcome.ACCEPTED), OptionalInt.empty());
        }
        Optional<Boolean> derived = new Earley(program.asWritten(), rest(trace, 0)).accepts();
        List<Step.Peek> guesses = !derived.orElse(false)
                ? List.of()
                : trace.steps().stream()
                        .filter(Step.Peek.class::isInstance)
                        .map(Step.Peek.class::cast)
                        .filter(peek ->
                                peek.choice().isConflict() && peek.choice().taken() != null)
                        .toList();
        int wrong = Search.first(guesses.size(), i -> !canFinish(trace, guesses.get(i)));
        return new Appeal(
                derived,
                wrong < guesses.size()
                        ? OptionalInt.of(guesses.get(wrong).node().decidedAt())
                        : OptionalInt.empty());
    }

    /** Whether the stack after that choice still derives the rest of the input. */
    private static boolean canFinish(Trace trace, Step.Peek guess) {
        Grammar lowered = trace.program().grammar();
        Nonterminal goal = trace.program().entry().head();
        Grammar.Builder builder = new Grammar.Builder(lowered.terminals());
        List<Symbol> stack = trace.nodes()
                .get(guess.node().index() + 1)
                .andBelow()
                .filter(node -> !node.isBottom())
                .map(Node::symbol)
                .toList();
        builder.add(goal, stack, List.of());
        lowered.productions().forEach(production -> builder.add(production.head(), production.body(), List.of()));
        return stack.stream().allMatch(symbol -> lowered.indexOf(symbol) >= 0)
                && new Earley(new Analysis(builder.build(goal)), rest(trace, guess.position()))
                        .accepts()
                        .orElse(true);
    }

    private static List<Terminal> rest(Trace trace, int position) {
        return trace.tokens().subList(position, trace.tokens().size() - 1).stream()
                .map(Token::type)
                .toList();
    }
}
