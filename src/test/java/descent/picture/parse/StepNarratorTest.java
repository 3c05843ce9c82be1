package descent.picture.parse;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.Walkthroughs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepNarratorTest {
    private static List<String> sentences(String grammar, String input) {
        ParseWalkthrough walkthrough = Walkthroughs.of(grammar, input);
        return IntStream.rangeClosed(1, walkthrough.length())
                .mapToObj(step -> walkthrough.sentence(step).plain())
                .toList();
    }

    @Test
    void tellsAWholeRun() {
        assertThat(sentences("S -> A b\nA -> a | ε", "b"))
                .containsExactly(
                        "parse_input() calls parse_S(), because S is the start symbol.",
                        "parse_S() calls parse_A(), because A comes next in S → • A b.",
                        "peek(1) sees b, which is in FOLLOW(A), so the rule is A → ε.",
                        "parse_A() has matched all of A → ε, so it returns to parse_S().",
                        "expect(b) finds “b” and consumes it, so the lookahead moves on to $.",
                        "parse_S() has matched all of S → A b, so it returns to parse_input().",
                        "expect($) finds the end of the input, so the input is accepted.");
    }

    @Test
    void speaksOfTheWrittenRuleAfterASharedPrefix() {
        assertThat(sentences(Walkthroughs.EXPRESSIONS, "1+2"))
                .contains("peek(1) sees PLUS, which can only continue E → T PLUS E, so that is the rule.")
                .noneMatch(sentence -> sentence.contains("E'") || sentence.contains("T'"));
    }

    @Test
    void speaksOfLoopsAndOptions() {
        assertThat(sentences("S -> a { \",\" a } [ \";\" ] b+", "a,a b b"))
                .contains(
                        "peek(1) sees \",\", which can start { \",\" a }, so the loop goes round.",
                        "peek(1) sees b, which cannot start { \",\" a }, so the loop ends.",
                        "peek(1) sees b, which cannot start [ \";\" ], so that part is skipped.",
                        "peek(1) sees b, which can start ( b )+, so the loop goes round.");
    }

    @Test
    void ownsUpToAConflict() {
        assertThat(sentences("S -> i S L | o\nL -> ε | e S", "i o e o"))
                .contains(
                        "peek(1) sees e, which fits both L → e S and L → ε: a conflict, so the parser takes the first non-empty alternative, L → e S.");
    }

    @Test
    void namesTheTokensThatCouldHaveCome() {
        assertThat(sentences(Walkthroughs.EXPRESSIONS, "1 2"))
                .last()
                .isEqualTo("Syntax error: expected PLUS, MULT or the end of the input, but found NUM “2”.");
        assertThat(sentences(Walkthroughs.EXPRESSIONS, "#"))
                .last()
                .asString()
                .endsWith(
                        "but found “#”, which no token rule matches; the PDA stopped at step 1 already, in the row of E.");
    }

    @Test
    void namesTheCycleOfIndirectLeftRecursion() {
        assertThat(sentences("A -> B a | c\nB -> A b | d", "c b a"))
                .last()
                .asString()
                .startsWith("Left recursion: parse_A() keeps calling itself through parse_B() with no token consumed");
    }
}
