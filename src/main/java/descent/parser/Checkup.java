package descent.parser;

import descent.analysis.Earley;
import descent.grammar.Expectation;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.source.Diagnostic;
import descent.source.Prose;
import java.util.List;
import java.util.Optional;

/**
 * How a lesson's grammar does on one of the inputs that it should accept or reject.
 *
 * @param derives empty if the recognizer's budget ended first
 */
public record Checkup(Expectation expectation, Optional<Boolean> derives) {
    /** The grammar is judged, and not a parser: one that is left-recursive can still be right. */
    public static List<Checkup> of(Program program) {
        return program.lesson().expectations().stream()
                .map(expectation -> {
                    List<Terminal> types = program.lexer().tokens(expectation.input()).stream()
                            .map(Token::type)
                            .toList();
                    return new Checkup(
                            expectation, new Earley(program.asWritten(), types.subList(0, types.size() - 1)).accepts());
                })
                .toList();
    }

    public boolean passes() {
        return derives.equals(Optional.of(expectation.isSentence()));
    }

    /** A warning at its line, unless it passes. */
    public Optional<Diagnostic> complaint() {
        String input =
                expectation.input().isEmpty() ? "the empty input" : "“" + Prose.excerpt(expectation.input()) + "”";
        String message = derives.isEmpty()
                ? "It takes too long to tell whether the grammar derives " + input + "."
                : expectation.isSentence()
                        ? "The grammar should accept " + input + ", but does not derive it."
                        : "The grammar should reject " + input + ", but derives it.";
        return passes() ? Optional.empty() : Optional.of(Diagnostic.warning(expectation.span(), message));
    }
}
