package descent.notation;

import static org.assertj.core.api.Assertions.assertThat;

import descent.notation.remarks.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the guesses must leave alone, and where they must own up. */
class PromisesTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "%title Bottom up\n"})
    void theFirstRuleStartsAndALaterProgramIsOnlyOffered(String title) {
        Reading reading = LessonReader.read(title + "stmt -> a stmt | b\nprogram -> stmt\n");
        assertThat(reading.lesson().orElseThrow().grammar().start().name()).isEqualTo("stmt");
        assertThat(reading.doubt().orElseThrow().fixes().toString()).contains("%start program");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S -> [ S ] S | ε",
                "S -> x [ - S ] | y",
                "L -> [ ( L ) ] | x",
                "prog -> { stmt } prog | ε\nstmt -> a",
                "S -> a [ B ] c\nB -> b"
            })
    void bracketsWithNoEvidenceAreTerminals(String text) {
        Reading reading = LessonReader.read(text);
        assertThat(reading.lesson().orElseThrow().grammar().hasHelpers()).isFalse();
        assertThat(reading.doubt()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "call -> id ( [ args ] )\nargs -> id | id , args",
                "R -> + n R Q | ¤\nQ -> * n Q | ¤",
                "As -> a As Bs As | NIX\nBs -> b Cs Bs | NIX\nCs -> c Cs | NIX",
                "<s> ::= if <test> <s> | stop\n<cond> ::= yes | no",
                "<s> ::= a <RO> b\n<R0> ::= c"
            })
    void aCloseCallIsDoubtful(String text) {
        assertThat(LessonReader.read(text).doubt()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%title Spaces\n", "%literals whole\n"})
    void aLiteralStaysWholeWhereTheFileSaysSo(String line) {
        assertThat(LessonReader.read(line + "S -> \"if (\" S | \"x\"")
                        .lesson()
                        .orElseThrow()
                        .grammar()
                        .terminals())
                .hasSize(2);
    }

    @Test
    void noReadingOfTheBracketsWinsByStartingElsewhere() {
        Reading reading = LessonReader.read("""
                <cmd> ::= skip | do <cmd>
                <program> ::= <decls> <cmd>
                <decls> ::= <type> id <decls> | ε
                <type> ::= int | array [ low .. high ] of <type>
                """);
        assertThat(reading.lesson().orElseThrow().grammar().hasHelpers()).isFalse();
    }

    @Test
    void aStrayQuoteIsLeftOutOnlyInALongFile() {
        String rule = "S -> begin S 'end\n";
        assertThat(LessonReader.read(rule).lesson()).isEmpty();
        assertThat(LessonReader.read(rule + "S -> a\n".repeat(15))
                        .lesson()
                        .orElseThrow()
                        .grammar()
                        .productions()
                        .get(0))
                .hasToString("S -> begin S end");
    }

    @Test
    void aSignThatLacksItsSecondQuoteIsClosedOnlyInALongFile() {
        String rule = "S -> 'for' '(' S ') ':' S\n";
        assertThat(LessonReader.read(rule).lesson()).isEmpty();
        assertThat(LessonReader.read(rule + "S -> 'a'\n".repeat(15))
                        .lesson()
                        .orElseThrow()
                        .grammar()
                        .productions()
                        .get(0))
                .hasToString("S -> for ( S ) : S");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S -> ( A | b )\nA -> ( a",
                "S -> a A\nA -> [ B - B ]\nB -> b",
                "S -> a A\nA -> . . .",
                "program -> { stmt }\nstmt -> a"
            })
    void aLessonsBareSignsStayTerminals(String rules) {
        assertThat(LessonReader.read("%title Signs\n" + rules)
                        .lesson()
                        .orElseThrow()
                        .grammar()
                        .productions())
                .map(Object::toString)
                .containsExactly(rules.replace(" | ", "\nS -> ").split("\n"));
    }

    @Test
    void aProgramWithoutArrowsIsNoGrammar() {
        assertThat(LessonReader.read("load a\nadd b\nstore c\nload c\njump top\n")
                        .lesson())
                .isEmpty();
    }

    @Test
    void anUnusedRuleForCommentsIsSkippedUnlessItWouldSwallowNames() {
        String rules = "<s> ::= \"let\" <id> \"in\"\n<id> ::= [a-z]+\n<comment> ::= ";
        assertThat(LessonReader.read(rules + "\"#\" .*")
                        .lesson()
                        .orElseThrow()
                        .lexicon()
                        .skips())
                .containsExactly("#.*");
        assertThat(LessonReader.read(rules + "[a-z]+")
                        .lesson()
                        .orElseThrow()
                        .lexicon()
                        .skips())
                .isEmpty();
    }
}
