package descent.fit;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Programs;
import descent.analysis.Analysis;
import descent.grammar.Terminal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecognizerTest {
    private static Optional<Recognizer.Column> after(Recognizer.Column from, List<String> words) {
        Optional<Recognizer.Column> column = Optional.of(from);
        for (String word : words) {
            column = column.flatMap(at -> at.after(Terminal.of(word)));
        }
        return column;
    }

    @Test
    void itKnowsTheSentencesTheirBeginningsAndTheirPartsOnRandomGrammars() {
        for (int seed = 0; seed < 60; seed++) {
            Oracle oracle = Oracle.random(seed * 7919L, Oracle::isReduced);
            Analysis analysis = Programs.of(oracle.text()).asWritten();
            Recognizer recognizer = new Recognizer(analysis.grammar(), analysis.nullable(), new Budget(Long.MAX_VALUE));
            Set<List<String>> sentences = oracle.sentences(5);
            Set<List<String>> beginnings = oracle.beginnings(5).stream()
                    .flatMap(words ->
                            IntStream.rangeClosed(0, words.size()).mapToObj(length -> words.subList(0, length)))
                    .collect(Collectors.toSet());
            for (List<String> words : Oracle.strings(5)) {
                Optional<Recognizer.Column> column =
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
            Analysis analysis = Programs.of(grammar).asWritten();
            Recognizer.Column start = new Recognizer(analysis.grammar(), analysis.nullable(), new Budget(1000))
                    .start(analysis.grammar().start());
            assertThat(after(start, List.of("a", "b", "a", "b")))
                    .as(grammar)
                    .containsSame(after(start, List.of("a", "b")).orElseThrow());
        }
    }
}
