package descent.picture.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.Rounds;
import descent.grammar.Conventions;
import descent.grammar.ViewKind;
import descent.notation.BuiltInLessons;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.drawing.Size;
import descent.picture.transform.TransformWalkthrough;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabWalkthroughsTest {
    private static AnalysisWalkthrough analysis(String grammar) {
        return new AnalysisWalkthrough(Parsers.of(grammar), Conventions.USUAL);
    }

    private static List<String> sentences(Walkthrough walkthrough) {
        return IntStream.rangeClosed(1, walkthrough.length())
                .mapToObj(step -> walkthrough.sentence(step).plain())
                .toList();
    }

    @Test
    void anElementIsExplainedDownToAProduction() {
        AnalysisWalkthrough walkthrough = analysis("S -> A B c\nA -> a\nB -> b | ε");
        int step = 1
                + sentences(walkthrough)
                        .indexOf(
                                "Pass 1: c is in FOLLOW(A), because it comes after A in S → A B c, with only nullable symbols between.");
        assertThat(walkthrough.view(ViewKind.SETS).grid(step).orElseThrow().rows())
                .contains(List.of("A", "", "a", "b c"), List.of("B", "yes", "ε b", ""));
        assertThat(walkthrough
                        .view(ViewKind.WHY)
                        .grid(step - 1)
                        .orElseThrow()
                        .rows()
                        .map(row -> row.get(0)))
                .containsExactly(
                        "b is in FOLLOW(A), because B comes right after A in S → A B c and it is in FIRST(B).",
                        "b is in FIRST(B), because B → b starts with it.");
    }

    @Test
    void aConflictInEbnfSpeaksOfTheWrittenRule() {
        AnalysisWalkthrough walkthrough = analysis("S -> { \"+\" a } \"+\" b");
        assertThat(walkthrough.sentence(walkthrough.firstConflict()).plain())
                .isEqualTo(
                        "FIRST against FOLLOW in S, on \"+\": \"+\" can start { \"+\" a }, and can also come after passing by { \"+\" a }.");
        assertThat(walkthrough.examples().get(0).input()).isEqualTo("+ b");
    }

    @Test
    void oddGrammarsCanBeDrawnAndNoLessonClaimsTooMuch() {
        Stream.concat(
                        Walkthroughs.smallLessons().stream()
                                .filter(lesson ->
                                        Rounds.of(1) > 1 || lesson.name().length() % 2 == 0)
                                .map(BuiltInLessons.Entry::text),
                        Stream.of(
                                "S -> S S S | a | ε",
                                "S -> S",
                                "S -> ε",
                                "S -> a? a? | b+ b* | ( a | a )",
                                "%ebnf on\nS -> { [ a ] } ( S )+"))
                .forEach(text -> {
                    ParserDefinition parser = Parsers.of(text);
                    Walkthrough transform = new TransformWalkthrough(
                            parser,
                            Transformation.of(text, TransformRequest.of(TransformRequest.Kind.LL1)),
                            parser.lesson().firstInput(),
                            Conventions.USUAL);
                    for (Walkthrough walkthrough : List.of(analysis(text), transform)) {
                        assertThat(sentences(walkthrough)).noneMatch(sentence -> sentence.contains("unambiguous"));
                        // The gallery is drawn where its slides are measured.
                        for (int step :
                                text.contains("%title") ? List.<Integer>of() : Walkthroughs.steps(walkthrough)) {
                            for (ViewKind kind : walkthrough.kinds()) {
                                assertThat(Walkthroughs.draw(walkthrough.view(kind), step, new Size(400, 250))
                                                .figures())
                                        .isNotEmpty();
                            }
                        }
                        walkthrough
                                .examples()
                                .forEach(example -> assertThat(example.stepIn(ParseRunner.run(parser, example.input())))
                                        .isNotNegative());
                    }
                });
    }
}
