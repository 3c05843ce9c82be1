package descent.picture.code;

import descent.parser.engine.ParseRunner;
import descent.Parsers;
import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Conventions;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.Walkthroughs;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CodeListingTest {
    private static Listing listing(Trace trace) {
        return CodeListing.of(trace, new RunningCode(trace), Conventions.USUAL);
    }

    private static String code(String grammar) {
        return listing(ParseRunner.run(Parsers.asItSays(grammar), "")).lines().stream()
                        .map(line -> "  ".repeat(line.indent()) + line.text().plain() + "\n")
                        .collect(Collectors.joining());
    }

    @Test
    void choosesAfterTheSharedPrefix() {
        assertThat(code(Walkthroughs.EXPRESSIONS)).contains("""
                void parse_E() {
                  parse_T();
                  t = peek(1);
                  if (t == PLUS) {
                    // E → T PLUS E
                    expect(PLUS);
                    parse_E();
                  } else if (t in {RPAREN, $}) {
                    return;  // E → T
                  } else syntax_error();
                }
                """);
    }

    @Test
    void ebnfBecomesWhileAndIf() {
        assertThat(code("S -> { \",\" a } [ b ] c+")).contains("""
                void parse_S() {
                  while (peek(1) == ",") {
                    expect(",");
                    expect(a);
                  }
                  if (peek(1) == b) {
                    expect(b);
                  }
                  do {
                    expect(c);
                  } while (peek(1) == c);
                }
                """);
    }

    @Test
    void aConflictIsSettledInTheCodeAsInTheRun() {
        assertThat(code("S -> i S L | o\nL -> ε | e S"))
                .contains("  if (t == $) {\n    return;  // L → ε\n  } else if (t == e) {");
    }

    @Test
    void theCurrentLineIsTheOneThatDoesTheStep() {
        Walkthroughs.gallery().forEach(walkthrough -> {
            Trace trace = walkthrough.trace();
            Listing listing = listing(trace);
            StyledSpelling spelling = new StyledSpelling(trace.parser(), Conventions.USUAL);
            for (int number = 1; number <= trace.length(); number++) {
                Step step = trace.step(number);
                Listing.Line line = listing.lines().get(listing.places().apply(number).line());
                assertThat(listing.lines().get(line.function()).subject())
                        .isEqualTo(trace.at(number).frame().symbol());
                if (step instanceof Step.Peek peek) {
                    assertThat(line.text().plain()).contains(peek.distance() == 1 ? "peek(1)" : "wins_lookahead()");
                } else if (step instanceof Step.Expect) {
                    assertThat(line.text().plain())
                            .isEqualTo(spelling.expect(step.node().symbol()).plain() + ";");
                } else if (step instanceof Step.Call || step instanceof Step.Return) {
                    assertThat(line.text().plain())
                            .contains((step instanceof Step.Call
                                            ? spelling.climbing(step.node().symbol(), "level")
                                            : spelling.call(step.node()))
                                    .plain());
                }
            }
        });
    }
}
