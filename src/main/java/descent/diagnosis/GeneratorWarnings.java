package descent.diagnosis;

import descent.grammar.Policy;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.Prose;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a generated parser does that its grammar would not lead one to expect. */
public final class GeneratorWarnings {
    /** Languages disagree on what most of these mean, or on their results for fractions and negative numbers. */
    private static final Set<String> OTHER_ARITHMETIC = Set.of("^", "**", "%", "//", "div", "mod", "÷", "×");

    private GeneratorWarnings() {}

    public static List<Diagnostic> of(ParserDefinition parser) {
        return Stream.concat(LostSentence.warning(parser).stream(), unworkedSigns(parser).stream())
                .toList();
    }

    private static Optional<Diagnostic> unworkedSigns(ParserDefinition parser) {
        List<String> signs = parser.grammar().terminals().stream()
                .map(Terminal::spelling)
                .filter(OTHER_ARITHMETIC::contains)
                .toList();
        if (parser.policy().style() != Policy.Style.EVALUATE || signs.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                parser.lesson().rules().get(0).headSpan(),
                "Only + - * and / are worked out, so an input with " + Prose.list(signs, "or")
                        + " as an operator has no value."));
    }
}
