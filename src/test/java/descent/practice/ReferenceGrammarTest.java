package descent.practice;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.analysis.language.CoveringSentences;
import descent.analysis.language.EarleyRecognizer;
import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.notation.BuiltInLessons;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceGrammarTest {
    private static final int LENGTH = 5;

    @Test
    void theWitnessIsAShortestDifferenceByTheOracle() {
        for (int seed = 0; seed < Rounds.of(60); seed++) {
            Oracle one = Oracle.random(seed, any -> true);
            List<Oracle.Rule> rules = new ArrayList<>(one.rules());
            rules.add(new Oracle.Rule(
                    rules.get(seed % rules.size()).head(),
                    rules.get(seed / 7 % rules.size()).body()));
            Oracle other = new Oracle(rules);
            Set<List<String>> first = one.sentences(LENGTH);
            Set<List<String>> second = other.sentences(LENGTH);
            List<List<String>> differences = second.stream()
                    .filter(sentence -> !first.contains(sentence))
                    .toList();

            LanguageComparison found =
                    ReferenceGrammar.upTo(lesson(one.text()), LENGTH).compare(lesson(other.text()));
            LanguageComparison reversed =
                    ReferenceGrammar.upTo(lesson(other.text()), LENGTH).compare(lesson(one.text()));
            Optional<LanguageComparison.Witness> isShort =
                    found.witness().filter(witness -> witness.tokens().size() <= LENGTH);
            assertThat(isShort.isPresent()).as(other.text()).isEqualTo(!differences.isEmpty());
            found.witness()
                    .ifPresent(witness -> assertThat(
                                    List.of(derives(one.text(), witness), derives(other.text(), witness)))
                            .containsExactly(false, true));
            assertThat(found.checkedUpTo())
                    .isEqualTo(differences.stream().mapToInt(List::size).min().orElse(LENGTH))
                    .isEqualTo(reversed.checkedUpTo());
            isShort.ifPresent(witness -> {
                assertThat(differences).contains(witness.tokens());
                assertThat(witness.isInReference()).isFalse();
                assertThat(reversed.witness().orElseThrow().isInReference()).isTrue();
            });
        }
    }

    @Test
    void theSentencesOfEachLengthAreTheOracles() {
        for (int seed = 0; seed < 300; seed++) {
            Oracle oracle = Oracle.random(seed, any -> true);
            SentenceEnumerator sentences = new SentenceEnumerator(
                    lesson(oracle.text()).grammar(),
                    terminal -> terminal.spelling().charAt(0));
            Set<String> found = new HashSet<>();
            for (int length = 0; length <= LENGTH && sentences.grow(Long.MAX_VALUE); length++) {
                found.addAll(sentences.of(length));
            }
            assertThat(found)
                    .as(oracle.text())
                    .isEqualTo(oracle.sentences(LENGTH).stream()
                            .map(sentence -> String.join("", sentence))
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void aNamedSignIsTheSameTokenAsTheSign() {
        LanguageComparison found =
                ReferenceGrammar.of(lesson("E -> id PLUS E | id")).compare(lesson("E -> id { \"+\" id }"));
        assertThat(found.witness()).isEmpty();
        assertThat(found.checkedUpTo()).isEqualTo(ReferenceGrammar.LONGEST);
    }

    @Test
    void anExplosiveSubmissionEndsAtItsBudgetWithWhatItProved() {
        String letters = IntStream.range(0, 300).mapToObj(i -> "x" + i).collect(Collectors.joining(" | "));
        LanguageComparison found =
                ReferenceGrammar.of(lesson("S -> a")).compare(lesson("S -> a | L L L L L\nL -> " + letters));
        assertThat(found.witness().orElseThrow().tokens()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            command { ";" command }   @ command                    @ true
            command { ";" command }   @ command [ ";" command ]    @ true
            command { ";" command }   @ command [ ";" command [ ";" command ] ] @ true
            command { ";" command }   @ command { ";" command } [ ";" ] @ false
            "do" series               @ "do" ( "call" ident | "read" ident | "write" sum ) @ true
            [ "else" series ]         @ { "else" series }          @ false
            "proc" ident ";" scope    @ "proc" ident ";" "begin" series "end" @ true
            "(" sum ")"               @ "(" product ")"            @ true
            """)
    void aSlipThatOnlyLongProgramsShowIsFound(String right, String wrong, boolean isInReference) {
        String language = pascal();
        String slipped = language.replace(right, wrong);
        LanguageComparison.Witness witness = ReferenceGrammar.upTo(lesson(language), 4)
                .compare(lesson(slipped))
                .witness()
                .orElseThrow();
        assertThat(List.of(witness.isInReference(), derives(language, witness), !derives(slipped, witness)))
                .containsOnly(isInReference);
        assertThat(witness.tokens()).hasSizeLessThan(20);
    }

    @Test
    void loopsThatCannotNestAreFound() {
        String nests = "S -> x | if c S | while c S";
        String flat = "S -> x | if c S | while c P\nP -> x | if c P";
        assertThat(ReferenceGrammar.upTo(lesson(nests), 1)
                        .compare(lesson(flat))
                        .witness()
                        .orElseThrow()
                        .text())
                .isEqualTo("“while c while c x”");
    }

    @Test
    void aLanguageInOtherRulesPasses() {
        String bnf = Transformation.of(pascal(), TransformRequest.of(TransformRequest.Kind.BNF))
                .text();
        LanguageComparison found = ReferenceGrammar.upTo(lesson(pascal()), 4).compare(lesson(bnf));
        assertThat(found.witness()).isEmpty();
        assertThat(found.isCutShort()).isFalse();
        assertThat(found.covering()).isGreaterThan(500);
    }

    @Test
    void testInputsAreLabelledAsTheOracleHasIt() {
        for (int seed = 0; seed < Rounds.of(60); seed++) {
            Oracle oracle = Oracle.random(seed, Oracle::isReduced);
            Set<List<String>> language = oracle.sentences(LENGTH);
            TestSentences sentences = new TestSentences(lesson(oracle.text()));
            List<TestSentences.Input> covering = sentences.covering(CoveringSentences.Depth.PAIRS);
            assertThat(covering).isNotEmpty();
            assertThat(sentences.random(5, seed)).isEqualTo(sentences.random(5, seed));
            Stream.of(covering, sentences.nearMisses(), sentences.random(5, seed))
                    .flatMap(List::stream)
                    .filter(input -> input.tokens().size() <= LENGTH)
                    .forEach(input -> assertThat(language.contains(Oracle.names(input.tokens())))
                            .as(oracle.text() + input)
                            .isEqualTo(input.isInLanguage()));
        }
    }

    private static String pascal() {
        return BuiltInLessons.entries().stream()
                .filter(entry -> entry.name().startsWith("pascal-like"))
                .findFirst()
                .orElseThrow()
                .text();
    }

    /** By the recognizer that the comparison does not use. */
    private static boolean derives(String grammar, LanguageComparison.Witness witness) {
        return new EarleyRecognizer(
                        Parsers.of(grammar).asWritten(),
                        witness.tokens().stream().map(Terminal::of).toList())
                .accepts()
                .orElseThrow();
    }

    private static Lesson lesson(String text) {
        return Parsers.of(text).lesson();
    }
}
