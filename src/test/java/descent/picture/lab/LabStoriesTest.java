package descent.picture.lab;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Programs;
import descent.notation.Gallery;
import descent.parser.Program;
import descent.picture.Conventions;
import descent.picture.Stories;
import descent.picture.Story;
import descent.picture.ViewKind;
import descent.picture.drawing.Size;
import descent.transform.Recipe;
import descent.transform.Transformation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabStoriesTest {
    private static AnalysisStory analysis(String grammar) {
        return new AnalysisStory(Programs.of(grammar), Conventions.USUAL);
    }

    private static List<String> sentences(Story story) {
        return IntStream.rangeClosed(1, story.length())
                .mapToObj(step -> story.sentence(step).plain())
                .toList();
    }

    @Test
    void anElementIsExplainedDownToAProduction() {
        AnalysisStory story = analysis("S -> A B c\nA -> a\nB -> b | ε");
        int step = 1
                + sentences(story)
                        .indexOf(
                                "Pass 1: c is in FOLLOW(A), because it comes after A in S → A B c, with only nullable symbols between.");
        assertThat(story.view(ViewKind.SETS).grid(step).orElseThrow().rows())
                .contains(List.of("A", "", "a", "b c"), List.of("B", "yes", "ε b", ""));
        assertThat(story.view(ViewKind.WHY).grid(step - 1).orElseThrow().rows().map(row -> row.get(0)))
                .containsExactly(
                        "b is in FOLLOW(A), because B comes right after A in S → A B c and it is in FIRST(B).",
                        "b is in FIRST(B), because B → b starts with it.");
    }

    @Test
    void aConflictInEbnfSpeaksOfTheWrittenRule() {
        AnalysisStory story = analysis("S -> { \"+\" a } \"+\" b");
        assertThat(story.sentence(story.firstConflict()).plain())
                .isEqualTo(
                        "FIRST against FOLLOW in S, on \"+\": \"+\" can start { \"+\" a }, and can also come after passing by { \"+\" a }.");
        assertThat(story.trials().get(0).input()).isEqualTo("+ b");
    }

    @Test
    void everySmallLessonCanBeDrawnAndNoneClaimsTooMuch() {
        Stream.concat(
                        Stories.smallLessons().stream().map(Gallery.Entry::text),
                        Stream.of(
                                "S -> S S S | a | ε",
                                "S -> S",
                                "S -> ε",
                                "S -> a? a? | b+ b* | ( a | a )",
                                "%ebnf on\nS -> { [ a ] } ( S )+"))
                .forEach(text -> {
                    Program program = Programs.of(text);
                    Story transform = new TransformStory(
                            program,
                            Transformation.of(text, Recipe.of(Recipe.Kind.LL1)),
                            program.lesson().firstInput(),
                            Conventions.USUAL);
                    for (Story story : List.of(analysis(text), transform)) {
                        assertThat(sentences(story)).noneMatch(sentence -> sentence.contains("unambiguous"));
                        for (int step : Stories.steps(story)) {
                            for (ViewKind kind : story.kinds()) {
                                assertThat(Stories.draw(story.view(kind), step, new Size(400, 250))
                                                .figures())
                                        .isNotEmpty();
                            }
                        }
                        story.trials()
                                .forEach(trial -> assertThat(trial.stepIn(program.run(trial.input())))
                                        .isNotNegative());
                    }
                });
    }
}
