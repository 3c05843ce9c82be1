package descent.practice;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Lesson;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReferenceGrammarTest {
    private static final int LENGTH = 5;

    @Test
    void theWitnessIsAShortestDifferenceByTheOracle() {
        for (int seed = 0; seed < 300; seed++) {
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
            assertThat(found.witness().isPresent()).as(other.text()).isEqualTo(!differences.isEmpty());
            assertThat(found.checkedUpTo())
                    .isEqualTo(differences.stream().mapToInt(List::size).min().orElse(LENGTH))
                    .isEqualTo(reversed.checkedUpTo());
            found.witness().ifPresent(witness -> {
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
        LanguageComparison found = ReferenceGrammar.of(lesson("E -> id PLUS E | id"), ReferenceGrammar.Effort.BULK)
                .compare(lesson("E -> id { \"+\" id }"));
        assertThat(found).isEqualTo(new LanguageComparison(ReferenceGrammar.LONGEST, Optional.empty()));
    }

    @Test
    void anExplosiveSubmissionEndsAtItsBudgetWithWhatItProved() {
        String letters = IntStream.range(0, 300).mapToObj(i -> "x" + i).collect(Collectors.joining(" | "));
        LanguageComparison found = ReferenceGrammar.of(lesson("S -> a"), ReferenceGrammar.Effort.BULK)
                .compare(lesson("S -> a | L L L L L\nL -> " + letters));
        assertThat(found.witness().orElseThrow().tokens()).hasSize(5);
    }

    private static Lesson lesson(String text) {
        return Parsers.of(text).lesson();
    }
}
