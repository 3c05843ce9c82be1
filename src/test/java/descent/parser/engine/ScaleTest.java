package descent.parser.engine;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.lexer.Lexer;
import descent.parser.ParserDefinition;
import descent.parser.trace.Outcome;
import descent.parser.trace.Trace;
import descent.picture.Walkthroughs;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** These run in the 1 GB heap that the build gives the tests. */
class ScaleTest {
    @Test
    void theTraceGrowsLinearlyUpToTwoHundredThousandTokens() {
        ParserDefinition parser = Parsers.of(Walkthroughs.EXPRESSIONS);
        Trace small = ParseRunner.run(parser, "a+".repeat(10_000) + "a");
        Trace large = ParseRunner.run(parser, "a+".repeat(100_000) + "a");
        assertThat(large.outcome()).isEqualTo(Outcome.ACCEPTED);
        assertThat(large.length()).isLessThanOrEqualTo(10 * small.length());
        assertThat(large.nodes().size()).isLessThanOrEqualTo(10 * small.nodes().size());
    }

    @Test
    void anErrorTwentyThousandBracketsDeepIsFound() {
        assertThat(ParseRunner.run(Parsers.of(Walkthroughs.EXPRESSIONS), "(".repeat(20_000) + "1")
                        .errors()
                        .get(0)
                        .expected())
                .map(Object::toString)
                .containsExactly("PLUS", "MULT", "RPAREN");
    }

    @Test
    void anExponentialGrammarMeetsTheBudget() {
        String grammar = IntStream.range(0, 40)
                        .mapToObj(i -> "A%d -> A%d A%d\n".formatted(i, i + 1, i + 1))
                        .collect(Collectors.joining())
                + "A40 -> ε";
        assertThat(ParseRunner.run(Parsers.of(grammar), "").outcome()).isEqualTo(Outcome.STEP_LIMIT);
    }

    @Test
    void theLargestGrammarsRun() {
        assertThat(ParseRunner.run(Parsers.of(Parsers.ladder(3332)), "id op7 id")
                        .outcome())
                .isEqualTo(Outcome.ACCEPTED);
        assertThat(Walkthroughs.of("S -> " + "[ \"+\" ".repeat(200) + " ]".repeat(200), "+ +")
                        .sentence(3)
                        .plain())
                .contains("consumes it");
    }

    @Test
    void anInputPastTheLimitIsRefusedAtItsFirstStep() {
        Trace trace = ParseRunner.run(Parsers.of("S -> a S | ε"), "a".repeat(Lexer.MOST_TOKENS + 1));
        assertThat(trace.outcome()).isEqualTo(Outcome.STEP_LIMIT);
        assertThat(trace.length()).isEqualTo(1);
    }
}
