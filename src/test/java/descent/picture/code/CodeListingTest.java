package descent.picture.code;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.RandomRules;
import descent.Rounds;
import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.parser.ParserDefinition;
import descent.parser.ast.AstNode;
import descent.parser.engine.ParseRunner;
import descent.parser.style.CodeRun;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.Walkthroughs;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    void eachStyleHasItsOwnShape() {
        String sums = "E -> num { \"-\" T }\nT -> num\n";
        assertThat(code(sums + "%style evaluate")).contains("""
                number parse_E() {
                  value = value_of(expect(num));
                  while (peek(1) == "-") {
                    expect("-");
                    value = value - parse_T();
                  }
                  return value;
                }
                """);
        assertThat(code(sums + "%style ast")).contains("    left = node(\"-\", left, parse_T());\n");
        assertThat(code(sums + "%style boolean")).contains("    if (!parse_T()) return false;\n  }\n  return true;\n");
        assertThat(code(sums + "%guards all"))
                .contains("void parse_T() {\n  if (peek(1) != num) syntax_error(\"T\");\n");
        assertThat(code(sums + "%recovery sync")).contains("""
                void parse_E(sync) {
                  if (check({num}, sync)) {
                    expect(num, sync + {"-"});
                    while (check({"-"} + FOLLOW, sync) && peek(1) == "-") {
                """);
    }

    @Test
    void inEveryStyleTheLitLinesAreInTheRunningFunctionAndANodeComesAtALineThatBuilds() {
        for (int seed = 0; seed < Rounds.of(32); seed++) {
            Random random = new Random(seed);
            Policy policy = Policy.USUAL
                    .with(List.of(Policy.Style.values()).get(seed % 4))
                    .with(seed % 3 == 0 ? Policy.Strategy.PREDICTIVE : Policy.Strategy.ADAPTIVE)
                    .with(List.of(Policy.Recovery.values()).get(seed / 4 % 4))
                    .guarding(seed % 5 == 0);
            ParserDefinition parser = Parsers.of(RandomRules.arithmetic(random)).with(policy);
            for (String input :
                    parser.refusedCycle().isEmpty() ? RandomRules.inputs(parser, 2, random) : List.<String>of()) {
                Trace trace = ParseRunner.run(parser, input);
                RunningCode code = new RunningCode(trace);
                Listing listing = CodeListing.of(trace, code, Conventions.USUAL);
                for (int step = 1; step <= Math.min(200, trace.length()); step++) {
                    Listing.Place place = listing.places().apply(step);
                    for (int line : Stream.concat(Stream.of(place.line()), place.following().stream())
                            .toList()) {
                        assertThat(listing.lines()
                                        .get(listing.lines().get(line).function())
                                        .subject())
                                .as("step %d of %s under %s", step, input, policy)
                                .isEqualTo(trace.at(step).frame().symbol());
                    }
                }
                Deque<AstNode> nodes = new ArrayDeque<>(
                        code
                                .run()
                                .flatMap(CodeRun::tree)
                                .filter(any -> trace.errors().isEmpty())
                                .stream()
                                .toList());
                while (!nodes.isEmpty()) {
                    AstNode node = nodes.pop();
                    nodes.addAll(node.children());
                    assertThat(node.isLeaf()
                                    || listing.places().apply(node.step()).following().stream()
                                            .anyMatch(line -> listing.lines()
                                                    .get(line)
                                                    .text()
                                                    .plain()
                                                    .contains("node")))
                            .as("%s in %s", node.label(), input)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void theCurrentLineIsTheOneThatDoesTheStep() {
        Walkthroughs.gallery().forEach(walkthrough -> {
            Trace trace = walkthrough.trace();
            Listing listing = listing(trace);
            StyledSpelling spelling = new StyledSpelling(trace.parser(), Conventions.USUAL);
            for (int number = 1; number <= trace.length(); number++) {
                Step step = trace.step(number);
                Listing.Line line =
                        listing.lines().get(listing.places().apply(number).line());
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
