package descent.diagnosis;

import descent.analysis.language.EarleyRecognizer;
import descent.grammar.Terminal;
import descent.grammar.TestInput;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.Prose;
import java.util.List;
import java.util.Optional;

/**
 * How a lesson's grammar does on one of the inputs that it should accept or reject.
 *
 * @param derives empty if the recognizer's budget ended first
 */
public record TestInputResult(TestInput testInput, Optional<Boolean> derives) {
    /** The grammar is judged, and not a parser: one that is left-recursive can still be right. */
    public static List<TestInputResult> of(ParserDefinition parser) {
        return parser.lesson().testInputs().stream()
                .map(testInput -> {
                    List<Terminal> types = parser.lexer().tokens(testInput.input()).stream()
                            .map(Token::type)
                            .toList();
                    return new TestInputResult(
                            testInput,
                            new EarleyRecognizer(parser.asWritten(), types.subList(0, types.size() - 1)).accepts());
                })
                .toList();
    }

    public boolean passes() {
        return derives.equals(Optional.of(testInput.isSentence()));
    }

    /** A warning at its line, unless it passes. */
    public Optional<Diagnostic> complaint() {
        String input = testInput.input().isEmpty() ? "the empty input" : "“" + Prose.excerpt(testInput.input()) + "”";
        String message = derives.isEmpty()
                ? "It takes too long to tell whether the grammar derives " + input + "."
                : testInput.isSentence()
                        ? "The grammar should accept " + input + ", but does not derive it."
                        : "The grammar should reject " + input + ", but derives it.";
        return passes() ? Optional.empty() : Optional.of(Diagnostic.warning(testInput.span(), message));
    }
}
