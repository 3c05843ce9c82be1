package descent.notation.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.grammar.Lesson;
import descent.notation.LessonReader;
import descent.notation.editing.LessonDetails.Input;
import descent.notation.editing.LessonLine.Kind;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LessonEditingTest {
    private static final String TEXT = """
            %title Sums
            S -> a S | b
            %note One
            %note two.
            %skip /#/
            %input \"""
            a
            %title b
            \"""
            // A slip
            %reject a
            """;

    private static List<String> hidden(Folds folds) {
        return folds.runs().stream().map(run -> run.of(folds.text())).toList();
    }

    @Test
    void lessonLinesFoldWithTheirBlocks() {
        assertThat(hidden(Folds.all(TEXT)))
                .containsExactly(
                        "%title Sums", "%note One\n%note two.", "%input \"\"\"\na\n%title b\n\"\"\"", "%reject a");
        for (String block : List.of("%input \"\"\"\n\"\"\"", "%input \"\"\"\n\n\"\"\"")) {
            assertThat(hidden(Folds.all(block + "\nS -> a"))).containsExactly(block);
        }
        assertThat(hidden(Folds.all("S -> a\n%input \"\"\"\nT -> b\n"))).isEmpty();
        assertThat(hidden(Folds.all("%input \"\"\"\n" + "a\n".repeat(Folds.MOST_HIDDEN_LINES) + "\"\"\"\n")))
                .isEmpty();
    }

    @Test
    void aTypedOrChangedLineIsInViewAndTheOthersStayFolded() {
        Folds folds = Folds.all(TEXT);
        assertThat(hidden(folds.after(TEXT.replace("%skip", "%reject a\n%skip"))))
                .isEqualTo(hidden(folds));
        assertThat(hidden(folds.after(TEXT.replace("Sums", "Sum").replace("reject a", "reject aa"))))
                .isEqualTo(hidden(folds).subList(1, 3));
        assertThat(hidden(folds.showing(Span.at(TEXT.indexOf("two")))))
                .hasSize(3)
                .doesNotContain("%note One");
    }

    @Property(tries = 200, seed = "1")
    void noEditHidesAnythingThatWasNotHidden(@ForAll long seed) {
        Random random = new Random(seed);
        Folds folds = Folds.all(TEXT);
        for (int round = 0; round < 5; round++) {
            String text = folds.text();
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(4));
            String typed =
                    List.of("", "x", "\n", "\n%input new\n", "\n%note \"\"\"\n").get(random.nextInt(5));
            Folds next = folds.after(text.substring(0, start) + typed + text.substring(end));
            assertThat(next.hidden().stream().map(span -> span.of(next.text())))
                    .isSubsetOf(
                            folds.hidden().stream().map(span -> span.of(text)).toList());
            assertThat(next.hidden())
                    .isSubsetOf(LessonLine.in(next.text()).stream()
                            .map(LessonLine::span)
                            .toList());
            folds = next;
        }
    }

    @Test
    void theFormChangesOnlyTheLinesThatItMust() throws RefusalException {
        LessonDetails details = LessonDetails.of(TEXT);
        assertThat(details)
                .isEqualTo(new LessonDetails(
                        "Sums",
                        "One two.",
                        List.of(new Input(Kind.INPUT, "a\n%title b"), new Input(Kind.REJECT, "a"))));
        assertThat(new LessonDetails(
                                "", details.note(), List.of(details.inputs().get(0), new Input(Kind.ACCEPT, "b")))
                        .writtenInto(TEXT))
                .isEqualTo(TEXT.replace("%title Sums\n", "").replace("%reject a", "%accept b"));
        assertThat(new LessonDetails("T", "N", List.of(new Input(Kind.INPUT, "a"))).writtenInto("S -> a"))
                .isEqualTo("S -> a\n\n%title T\n%note N\n%input a\n");
    }

    @Property(tries = 80, seed = "1")
    void theReaderFindsWhatTheFormWrote(@ForAll long seed) throws RefusalException {
        Random random = new Random(seed);
        List<String> texts = List.of("", "a b", " a", "a\n\nb\n", "\"\"\"", "%title x", "// a", "S -> c");
        List<Input> inputs = Stream.generate(() -> new Input(
                        List.of(Kind.INPUT, Kind.ACCEPT, Kind.REJECT).get(random.nextInt(3)),
                        texts.get(random.nextInt(texts.size()))))
                .limit(random.nextInt(5))
                .toList();
        LessonDetails details = new LessonDetails(
                "Title ".repeat(random.nextInt(3)), "A \"note\",  // spaced.\n".repeat(random.nextInt(9)), inputs);
        Lesson lesson = LessonReader.read(details.writtenInto(random.nextBoolean() ? TEXT : "S -> a S | b"))
                .lesson()
                .orElseThrow();
        assertThat(lesson.title()).isEqualTo(details.title());
        assertThat(lesson.note()).isEqualTo(details.note());
        assertThat(lesson.inputs()).isEqualTo(inputs.stream().map(Input::text).toList());
        assertThat(lesson.grammar().productions()).hasToString("[S -> a S, S -> b]");
    }

    @Test
    void theFormRefusesToChangeHowTheRulesAreRead() {
        LessonDetails titled = new LessonDetails("T", "", List.of());
        assertThatThrownBy(() -> titled.writtenInto("%%\ns : 'a' ;\n")).hasMessageContaining("another program's");
        assertThatThrownBy(() -> titled.writtenInto("S -> Lib.io.put ( n )\n"))
                .hasMessageContaining("guessed differently");
    }
}
