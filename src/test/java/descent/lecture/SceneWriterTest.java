package descent.lecture;

import static descent.lecture.SampleLectures.SUMS;
import static descent.lecture.SampleLectures.problems;
import static descent.lecture.SampleLectures.read;
import static descent.lecture.SampleLectures.scene;
import static descent.lecture.SampleLectures.scenes;
import static org.assertj.core.api.Assertions.assertThat;

import descent.export.StepRange;
import descent.grammar.Conventions;
import descent.grammar.Lesson;
import descent.grammar.LexerCall;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.lecture.scene.Scene;
import descent.lecture.scene.SceneWriter;
import descent.notation.BuiltInLessons;
import descent.notation.LessonReader;
import descent.parser.ParserDefinition;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.picture.topics.Question;
import descent.picture.topics.Topic;
import descent.picture.transform.TransformWalkthrough;
import descent.source.RefusalException;
import descent.transform.StartRule;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SceneWriterTest {
    /** Every lesson takes a turn with one topic, and with the transformation or one question. */
    @Test
    void aSceneReadsBackAsTheWalkthroughThatItWasWrittenFrom() throws RefusalException {
        List<BuiltInLessons.Entry> lessons = BuiltInLessons.entries();
        for (int i = 0; i < lessons.size(); i++) {
            String text = lessons.get(i).text();
            Lesson lesson = lessons.get(i).lesson();
            ParserDefinition parser = new ParserDefinition(lesson);
            String input = lesson.inputs().isEmpty()
                    ? ""
                    : lesson.inputs().get(lesson.inputs().size() - 1);
            Topic topic = lesson.hasTokensAlone()
                    ? Topic.LEXER
                    : List.of(Topic.values()).get(i % Topic.values().length);
            Policy policy = i % 3 == 0 ? lesson.policy().with(Policy.Recovery.PANIC) : lesson.policy();
            readsBack(
                    text,
                    topic.walkthrough(parser, policy, input, List.of(new LexerCall(2)), Conventions.USUAL),
                    Optional.of(input).filter(any -> topic.hasInput()),
                    Optional.empty());
            Optional<Question> question =
                    Stream.of(Question.values()).skip(i % 5).findFirst();
            readsBack(
                    text,
                    question.map(asked -> asked.walkthrough(parser, input, Conventions.USUAL))
                            .orElseGet(() -> new TransformWalkthrough(
                                    parser,
                                    Transformation.of(text, TransformRequest.of(TransformRequest.Kind.LEFT_FACTOR)),
                                    input,
                                    Conventions.USUAL)),
                    Optional.of(input),
                    question);
        }
    }

    @Test
    void anInputMayHoldFencesAndDirectivesAndTheRunMayStartElsewhere() throws RefusalException {
        String input = "1\n```\n%steps 2\n## no";
        ParserDefinition parser = StartRule.parser(
                        LessonReader.read(SUMS).lesson().orElseThrow(), new Nonterminal("T"))
                .orElseThrow();
        readsBack(
                SUMS,
                Topic.PARSE.walkthrough(parser, Policy.USUAL, input, List.of(), Conventions.USUAL),
                Optional.of(input),
                Optional.empty());
    }

    private static void readsBack(
            String grammar, Walkthrough shown, Optional<String> input, Optional<Question> question)
            throws RefusalException {
        String block = new SceneWriter(grammar, shown, input, question)
                .block(shown.usualKinds(), new StepRange(0, shown.length()), StepSize.EVERY);
        Lecture lecture = read(block);
        assertThat(scenes(lecture)).as(block + problems(lecture)).hasSize(1);
        Scene scene = scenes(lecture).get(0);
        assertThat(scene.walkthrough().getClass()).as(block).isEqualTo(shown.getClass());
        assertThat(scene.input()).as(block).isEqualTo(input.orElse(""));
        assertThat(scene.steps()).as(block).hasSize(shown.length() + 1);
        for (int step : List.of(shown.length() / 2, shown.length())) {
            assertThat(scene.walkthrough().sentence(step)).as(block).isEqualTo(shown.sentence(step));
        }
    }
}
