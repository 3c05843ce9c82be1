package descent.practice;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.Rounds;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.notation.LessonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExerciseTest {
    @ParameterizedTest
    @EnumSource(ExerciseSpec.Topic.class)
    void everyExerciseIsOnItsTopicHasNoUselessRuleAndCanBeSolved(ExerciseSpec.Topic topic) {
        for (ExerciseSpec.Difficulty difficulty : ExerciseSpec.Difficulty.values()) {
            Set<String> seen = new HashSet<>();
            for (int seed = 1; seed <= Rounds.of(difficulty == ExerciseSpec.Difficulty.EASY ? 2 : 1); seed++) {
                String text = new ExerciseSpec(topic, difficulty, seed).lesson();
                Lesson lesson = Parsers.of(text).lesson();
                Oracle oracle = Oracle.of(lesson.grammar());
                assertThat(seen.add(oracle.text())).isTrue();
                assertThat(LessonReader.read(text).diagnostics()).as(text).isEmpty();
                assertThat(oracle.isReduced()).as(text).isTrue();
                assertThat(oracle.isLl1()).as(text).isEqualTo(!topic.wantsRepair());
                assertThat(oracle.leftRecursive().isEmpty()).isEqualTo(topic != ExerciseSpec.Topic.RECURSION);
                if (topic == ExerciseSpec.Topic.NULLABLE) {
                    assertThat(oracle.nullable())
                            .anyMatch(head -> !oracle.rules().contains(new Oracle.Rule(head, List.of())));
                }
                if (topic.wantsRepair()) {
                    assertThat(RepairMarking.of(lesson, text).isRight()).isFalse();
                    String answer = RepairMarking.hints(lesson, text).get(2).replace("One answer:\n", "");
                    assertThat(RepairMarking.of(lesson, answer).isRight())
                            .as(text + answer)
                            .isTrue();
                }
            }
        }
    }

    /** A course may have handed these numbers out, so they must go on meaning the same. */
    @Test
    void aSeedKeepsItsGrammar() {
        String all = Stream.of(ExerciseSpec.Topic.values())
                .flatMap(topic -> Stream.of(ExerciseSpec.Difficulty.values())
                        .map(level -> new ExerciseSpec(topic, level, 1).lesson()))
                .collect(Collectors.joining());
        assertThat(all).startsWith("S -> a B B | A\nA -> b | ε\nB -> a A B | c\n");
        assertThat(SavedAnswers.fingerprint(all)).isEqualTo("2d5738e2-8205-3fde-ae4b-3ddde835479f");
    }

    @Test
    void aRepairThatChangesTheLanguageIsShownAShortestSentence() {
        Lesson original = Parsers.of("L -> L , a | a").lesson();
        assertThat(RepairMarking.of(original, "L -> a R\nR -> , a | ε").findings().stream()
                        .map(Feedback::message))
                .containsExactly(
                        "The languages differ: the original derives “a , a , a”, and yours does not. No shorter sentence tells them apart.",
                        "It is LL(1).");
        assertThat(RepairMarking.of(original, "L -> a R\nR -> , L | ε")
                        .findings()
                        .get(0)
                        .message())
                .isEqualTo("No difference from the original up to length 40, nor in 24 covering sentences.");
    }

    @Test
    void answersInTheFirstFormatAreReadBack(@TempDir Path folder) throws IOException {
        Grammar grammar = Parsers.of("S -> a").lesson().grammar();
        Files.writeString(
                folder.resolve(SavedAnswers.fingerprint("S\nS -> a") + ".properties"), "format=1\nfirst.S=a \\u03B5\n");
        SavedAnswers answers = new SavedAnswers(folder, grammar);
        answers.put("follow.S", "$");
        answers.save();
        assertThat(Stream.of("first.S", "follow.S").map(new SavedAnswers(folder, grammar)::get))
                .containsExactly(Optional.of("a ε"), Optional.of("$"));
    }
}
