package descent.picture;

import descent.Parsers;
import descent.grammar.Conventions;
import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.notation.BuiltInLessons;
import descent.notation.LessonReader;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.TextBlock;
import descent.picture.drawing.Viewport;
import descent.picture.lexer.LexerWalkthrough;
import descent.picture.parse.BacktrackingWalkthrough;
import descent.picture.parse.ParseWalkthrough;
import descent.picture.quiz.QuizWalkthrough;
import descent.picture.topics.Topic;
import descent.picture.transform.TransformWalkthrough;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walkthroughs for tests to look at. */
public final class Walkthroughs {
    public static final String EXPRESSIONS = "E -> T PLUS E | T\nT -> F MULT T | F\nF -> NUM | ID | LPAREN E RPAREN\n";

    private Walkthroughs() {}

    public static ParseWalkthrough of(String grammar, String input) {
        return of(grammar, input, Conventions.USUAL);
    }

    public static ParseWalkthrough of(String grammar, String input, Conventions conventions) {
        Lesson lesson = LessonReader.read(grammar).lesson().orElseThrow();
        Policy policy = lesson.policy().adapts() ? lesson.policy() : Policy.USUAL;
        return new ParseWalkthrough(ParseRunner.run(new ParserDefinition(lesson, policy), input), input, conventions);
    }

    /** Under the policy that the grammar's directives give. */
    public static Walkthrough of(Topic topic, String grammar, String input) {
        ParserDefinition parser = Parsers.of(grammar);
        return topic.walkthrough(
                parser,
                parser.lesson().policy(),
                input,
                parser.lesson().opening().calls(),
                Conventions.USUAL);
    }

    /** The rows of a view's table, with a bar between the cells. */
    public static List<String> rows(Walkthrough walkthrough, ViewKind kind, int step) {
        return walkthrough
                .view(kind)
                .grid(step)
                .orElseThrow()
                .rows()
                .map(row -> String.join(" | ", row).strip())
                .toList();
    }

    /** Every input of every lesson that is about a plain parse. The others have the same rules again. */
    public static Stream<ParseWalkthrough> gallery() {
        return BuiltInLessons.entries().stream()
                .filter(entry -> !hasOwnTopic(entry.lesson()))
                .flatMap(entry -> entry.lesson().inputs().stream().map(input -> of(entry.text(), input)));
    }

    public static Picture draw(View view, int step, Size window) {
        return view.draw(step, new Viewport(Rect.of(view.follow(step, window), window), 1));
    }

    public static List<Shape.Glyphs> glyphs(Picture picture) {
        return picture.figures().stream()
                .flatMap(figure -> figure.shapes().stream())
                .flatMap(shape -> shape instanceof TextBlock block ? block.lines().stream() : Stream.of(shape))
                .filter(Shape.Glyphs.class::isInstance)
                .map(Shape.Glyphs.class::cast)
                .toList();
    }

    /** The text of each figure of that kind, with single spaces. */
    public static List<String> texts(Picture picture, String kind) {
        return picture.figures().stream()
                .filter(figure -> figure.key().kind().equals(kind))
                .map(figure -> String.join(
                                " ",
                                glyphs(new Picture(List.of(figure))).stream()
                                        .map(Shape.Glyphs::text)
                                        .toList())
                        .replaceAll(" +", " ")
                        .strip())
                .toList();
    }

    /** The gallery without its whole languages, for tests that multiply the work. */
    public static List<BuiltInLessons.Entry> smallLessons() {
        return BuiltInLessons.entries().stream()
                .filter(entry -> entry.lesson().grammar().productions().size() <= 30 && !hasOwnTopic(entry.lesson()))
                .toList();
    }

    public static boolean hasOwnTopic(Lesson lesson) {
        return (Topic.opening(lesson).isPresent() && !lesson.hasTokensAlone())
                || lesson.policy().style() != Policy.Style.RECOGNIZE;
    }

    /** Every step of a short walkthrough, and about a hundred of a long one, with its first and last. */
    public static List<Integer> steps(Walkthrough walkthrough) {
        int stride = 1 + walkthrough.length() / 100;
        return IntStream.rangeClosed(0, walkthrough.length())
                .filter(step -> step % stride == 0 || step == walkthrough.length())
                .boxed()
                .toList();
    }

    /** What each mode of the window shows of a lesson and an input. */
    public static List<Walkthrough> ofEveryMode(String text, String input) {
        Lesson lesson = LessonReader.read(text).lesson().orElseThrow();
        ParserDefinition parser = new ParserDefinition(lesson);
        Conventions usual = Conventions.USUAL;
        return List.of(
                BacktrackingWalkthrough.ofAnyPolicy(parser.with(lesson.policy()), input, usual),
                new AnalysisWalkthrough(parser, usual),
                new TransformWalkthrough(
                        parser, Transformation.of(text, TransformRequest.of(TransformRequest.Kind.LL1)), input, usual),
                new LexerWalkthrough(parser, input, usual),
                new QuizWalkthrough(new ParseWalkthrough(ParseRunner.run(parser, input), input, usual), List.of()));
    }
}
