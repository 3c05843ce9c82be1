package descent.picture;

import descent.grammar.Lesson;
import descent.grammar.Policy;
import descent.notation.Gallery;
import descent.notation.LessonReader;
import descent.parser.Program;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import descent.picture.parse.ParseStory;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stories for tests to look at. */
public final class Stories {
    public static final String EXPRESSIONS = "E -> T PLUS E | T\nT -> F MULT T | F\nF -> NUM | ID | LPAREN E RPAREN\n";

    private Stories() {}

    public static ParseStory of(String grammar, String input) {
        return of(grammar, input, Conventions.USUAL);
    }

    public static ParseStory of(String grammar, String input, Conventions conventions) {
        Lesson lesson = LessonReader.read(grammar).lesson().orElseThrow();
        Policy policy = lesson.policy().adapts() ? lesson.policy() : Policy.USUAL;
        return new ParseStory(new Program(lesson, policy).run(input), conventions);
    }

    /** Every input of every lesson. */
    public static Stream<ParseStory> gallery() {
        return Gallery.entries().stream()
                .flatMap(entry -> entry.lesson().inputs().stream().map(input -> of(entry.text(), input)));
    }

    public static Picture draw(View view, int step, Size window) {
        return view.draw(step, new Viewport(Rect.of(view.follow(step, window), window), 1));
    }

    public static List<Shape.Glyphs> glyphs(Picture picture) {
        return picture.figures().stream()
                .flatMap(figure -> figure.shapes().stream())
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
    public static List<Gallery.Entry> smallLessons() {
        return Gallery.entries().stream()
                .filter(entry -> entry.lesson().grammar().productions().size() <= 30)
                .toList();
    }

    /** Every step of a short story, and about a hundred of a long one, with its first and last. */
    public static List<Integer> steps(Story story) {
        int stride = 1 + story.length() / 100;
        return IntStream.rangeClosed(0, story.length())
                .filter(step -> step % stride == 0 || step == story.length())
                .boxed()
                .toList();
    }
}
