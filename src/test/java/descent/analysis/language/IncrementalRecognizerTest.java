package descent.analysis.language;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.analysis.Analysis;
import descent.grammar.Terminal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncrementalRecognizerTest {
    private static Optional<IncrementalRecognizer.Column> after(IncrementalRecognizer.Column from, List<String> words) {
        Optional<IncrementalRecognizer.Column> column = Optional.of(from);
        for (String word : words) {
            column = column.flatMap(at -> at.after(Terminal.of(word)));
        }
        return column;
    }

    @Test
    void itKnowsTheSentencesTheirBeginningsAndTheirPartsOnRandomGrammars() {
        for (int seed = 0; seed < 60; seed++) {
            Oracle oracle = Oracle.random(seed * 7919L, Oracle::isReduced);
            Analysis analysis = Parsers.of(oracle.text()).asWritten();
            IncrementalRecognizer recognizer = new IncrementalRecognizer(
                    analysis.grammar(), analysis.nullable(), new SearchBudget(Long.MAX_VALUE));
            Set<List<String>> sentences = oracle.sentences(5);
            Set<List<String>> beginnings = oracle.beginnings(5).stream()
                    .flatMap(words ->
                            IntStream.rangeClosed(0, words.size()).mapToObj(length -> words.subList(0, length)))
                    .collect(Collectors.toSet());
            for (List<String> words : Oracle.strings(5)) {
                Optional<IncrementalRecognizer.Column> column =
                        after(recognizer.start(analysis.grammar().start()), words);
                assertThat(column.isPresent())
                        .as("%s on %s", oracle.text(), words)
                        .isEqualTo(beginnings.contains(words));
                assertThat(column.filter(at -> at.expects(Terminal.END)).isPresent())
                        .as("%s on %s", oracle.text(), words)
                        .isEqualTo(sentences.contains(words));
            }
            for (List<String> sentence : sentences) {
                for (int from = 0; from < sentence.size(); from++) {
                    assertThat(after(recognizer.anywhere(), sentence.subList(from, sentence.size())))
                            .hasValueSatisfying(
                                    at -> assertThat(at.expects(Terminal.END)).isTrue());
                }
            }
        }
    }

    @Test
    void aListComesBackToTheSameColumnWhicheverWayItRecurses() {
        for (String grammar : List.of("L -> a b L | ε", "L -> L a b | ε", "L -> { \"a\" \"b\" }")) {
            Analysis analysis = Parsers.of(grammar).asWritten();
            IncrementalRecognizer.Column start = new IncrementalRecognizer(
                            analysis.grammar(), analysis.nullable(), new SearchBudget(1000))
                    .start(analysis.grammar().start());
            assertThat(after(start, List.of("a", "b", "a", "b")))
                    .as(grammar)
                    .containsSame(after(start, List.of("a", "b")).orElseThrow());
        }
    }
}
