package descent.parser.engine;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.analysis.StrongLl;
import descent.diagnosis.RejectionDiagnosis;
import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.notation.BuiltInLessons;
import descent.parser.ParserDefinition;
import descent.parser.ast.Ast;
import descent.parser.trace.Outcome;
import descent.parser.trace.SyntaxError;
import descent.parser.trace.Trace;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.drawing.Size;
import descent.picture.lexer.LexerWalkthrough;
import descent.picture.parse.BacktrackingWalkthrough;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PoliciesTest {
    private static final Policy BACKTRACKING = Policy.USUAL.with(Policy.Strategy.BACKTRACKING);
    private static final List<Policy> RECOVERIES = List.of(
            Policy.USUAL.with(Policy.Recovery.PANIC),
            Policy.USUAL.with(Policy.Recovery.SYNC),
            Policy.USUAL.with(Policy.Recovery.PHRASE));
    private static final String TAILS =
            "E -> T E'\nE' -> + T E' | - T E' | ε\nT -> F T'\nT' -> * F T' | / F T' | ε\nF -> num | ( E )\n";

    @Property(tries = 50, seed = "1")
    void backtrackingAcceptsExactlyTheLanguage(@ForAll long seed) {
        Oracle oracle = Oracle.random(
                seed,
                o -> o.leftRecursive().isEmpty() && !o.isLl1() && o.sentences(4).size() > 2);
        ParserDefinition parser = Parsers.of(oracle.text());
        ParserDefinition backtracking = parser.with(BACKTRACKING);
        Set<List<String>> sentences = oracle.sentences(4);
        for (List<String> input : Oracle.strings(4)) {
            assertThat(ParseRunner.parse(backtracking, String.join(" ", input)).outcome())
                    .as("%s on %s", oracle.text(), input)
                    .isEqualTo(sentences.contains(input) ? Outcome.ACCEPTED : Outcome.REJECTED);
            Trace predictive = ParseRunner.run(parser, String.join(" ", input));
            RejectionDiagnosis rejection = RejectionDiagnosis.of(predictive);
            assertThat(rejection.inLanguage()).contains(sentences.contains(input));
            assertThat(rejection.wrongStep().isPresent())
                    .isEqualTo(sentences.contains(input) && predictive.outcome() != Outcome.ACCEPTED);
        }
    }

    @Property(tries = 25, seed = "2")
    void theSmallestKParsesExactlyTheLanguage(@ForAll long seed) {
        Oracle oracle = Oracle.random(
                seed,
                o -> o.isReduced()
                        && StrongLl.smallestK(Parsers.of(o.text()).asWritten()).orElse(0) > 1);
        ParserDefinition parser = Parsers.of(oracle.text());
        ParserDefinition deeper = parser.with(
                Policy.USUAL.looking(StrongLl.smallestK(parser.asWritten()).orElseThrow()));
        Set<List<String>> sentences = oracle.sentences(5);
        Oracle.strings(5)
                .forEach(input -> assertThat(
                                ParseRunner.run(deeper, String.join(" ", input)).outcome() == Outcome.ACCEPTED)
                        .as("%s on %s", oracle.text(), input)
                        .isEqualTo(sentences.contains(input)));
    }

    @Property(tries = 60, seed = "3")
    void recoveryAlwaysEndsAndLeavesValidInputAlone(@ForAll long seed) {
        Oracle oracle =
                Oracle.random(seed, o -> o.isReduced() && o.leftRecursive().isEmpty());
        ParserDefinition plain = Parsers.of(oracle.text());
        for (Policy policy : RECOVERIES) {
            ParserDefinition parser = plain.with(policy);
            for (List<String> words : Oracle.strings(4)) {
                String input = String.join(" ", words);
                Trace trace = ParseRunner.run(parser, input);
                assertThat(trace.outcome())
                        .as("%s of %s on %s", policy, oracle.text(), input)
                        .isEqualTo(
                                ParseRunner.run(plain, input).outcome() == Outcome.ACCEPTED
                                        ? Outcome.ACCEPTED
                                        : Outcome.RECOVERED);
                assertThat(trace.passedAt()).hasSameSizeAs(words);
                assertThat(trace.errors().stream().map(SyntaxError::position).toList())
                        .isSorted()
                        .doesNotHaveDuplicates();
            }
        }
    }

    @Test
    void anExponentialSearchMeetsItsBudget() {
        assertThat(ParseRunner.parse(Parsers.of("S -> a S b | a S c | a").with(BACKTRACKING), "a".repeat(40))
                        .outcome())
                .isEqualTo(Outcome.STEP_LIMIT);
    }

    @Test
    void aLongChainOfTailsIsFolded() {
        Ast sum = new Ast(ParseRunner.run(Parsers.of(TAILS), "1" + " + 1".repeat(50_000)));
        assertThat(sum.root().orElseThrow().value().text()).isEqualTo("50001");
    }

    @Test
    void theLexerSaysWhyEachTokenWon() {
        Walkthrough walkthrough = new LexerWalkthrough(
                Parsers.of("%token IF \"if\"\n%token ID /[a-z]+/\nS -> IF ID"), "if iff?", Conventions.USUAL);
        assertThat(IntStream.rangeClosed(1, walkthrough.length())
                        .mapToObj(step -> walkthrough.sentence(step).plain()))
                .containsExactly(
                        "getToken() returns IF for “if”: ID matches as much, but is listed later.",
                        "White space only separates tokens, so it is skipped.",
                        "getToken() returns ID for “iff”: that is the longest match.",
                        "No rule matches at “?”, so getToken() returns ERROR for that one character and goes on.",
                        "No input is left, so getToken() returns $.");
    }

    @Test
    void everySmallLessonCanBeDrawnUnderEveryPolicy() {
        for (BuiltInLessons.Entry lesson : Walkthroughs.smallLessons()) {
            ParserDefinition parser = new ParserDefinition(lesson.lesson());
            // A lesson's mistakes tend to come last.
            List<String> inputs = lesson.lesson().inputs();
            for (String input : inputs.subList(Math.max(0, inputs.size() - Rounds.of(1)), inputs.size())) {
                draw(new LexerWalkthrough(parser, input, Conventions.USUAL));
                for (Policy policy : List.of(
                        BACKTRACKING,
                        Policy.USUAL.looking(3),
                        RECOVERIES.get(0),
                        RECOVERIES.get(1),
                        RECOVERIES.get(2).looking(2))) {
                    draw(BacktrackingWalkthrough.ofAnyPolicy(parser.with(policy), input, Conventions.USUAL));
                }
            }
        }
    }

    private static void draw(Walkthrough walkthrough) {
        for (int step : Walkthroughs.steps(walkthrough)) {
            assertThat(walkthrough.sentence(step).plain()).isNotBlank().doesNotContain("%s");
            assertThat(walkthrough.stepOver(step)).isBetween(step, walkthrough.length());
            assertThat(walkthrough.lit(step)).allMatch(span -> span.start() <= span.end());
            for (ViewKind kind :
                    step % 5 == 0 || step == walkthrough.length() ? walkthrough.kinds() : Set.<ViewKind>of()) {
                boolean isBlank = Walkthroughs.draw(walkthrough.view(kind), step, new Size(400, 250))
                        .figures()
                        .isEmpty();
                assertThat(isBlank)
                        .isEqualTo(kind == ViewKind.TOKENS
                                && walkthrough
                                                .view(kind)
                                                .grid(step)
                                                .orElseThrow()
                                                .size()
                                        == 0);
            }
        }
    }
}
