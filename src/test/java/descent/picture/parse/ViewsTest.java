package descent.picture.parse;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Rounds;
import descent.grammar.Conventions;
import descent.grammar.ViewKind;
import descent.parser.trace.Outcome;
import descent.picture.PreorderNode;
import descent.picture.Room;
import descent.picture.View;
import descent.picture.Walkthroughs;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Viewport;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewsTest {
    private static final Size PANE = new Size(400, 250);
    private static final Size ROOMY = new Size(900, 900);

    @Test
    void eachFrameShowsItsPlaceInTheWrittenRule() {
        ParseWalkthrough walkthrough = Walkthroughs.of(Walkthroughs.EXPRESSIONS, "(3 + 5)");
        assertThat(Walkthroughs.texts(Walkthroughs.draw(walkthrough.view(ViewKind.CALLS), 14, ROOMY), "frame"))
                .containsExactly(
                        "parse_E() has 3 T • PLUS E",
                        "parse_F() LPAREN • E RPAREN",
                        "parse_T() • F …",
                        "parse_E() • T …",
                        "parse_input() • E $");
    }

    @Test
    void aPlaceInsideEbnfKeepsItsBrackets() {
        ParseWalkthrough walkthrough = Walkthroughs.of("S -> a { (\"+\" | \"-\") a }", "a - a");
        assertThat(Walkthroughs.texts(Walkthroughs.draw(walkthrough.view(ViewKind.CALLS), 4, ROOMY), "frame"))
                .first()
                .isEqualTo("parse_S() a { ( \"+\" | • \"-\" ) a }");
    }

    @Test
    void theDerivationDoesNotGiveAwayAChoiceYetToCome() {
        ParseWalkthrough walkthrough = Walkthroughs.of("E -> T + E | T\nT -> a", "a + a");
        View view = walkthrough.view(ViewKind.DERIVATION);
        assertThat(Walkthroughs.texts(Walkthroughs.draw(view, 1, ROOMY), "form"))
                .containsExactly("E", "T … ⇒");
        assertThat(Walkthroughs.texts(Walkthroughs.draw(view, walkthrough.length(), ROOMY), "form"))
                .containsExactly("E", "T + E ⇒", "a + E ⇒", "a + T ⇒", "a + a ⇒");
    }

    @Test
    void noNodeMovesAfterItAppearsAndNoneOverlap() {
        Walkthroughs.gallery().forEach(walkthrough -> {
            View tree = walkthrough.view(ViewKind.TREE);
            Viewport all = new Viewport(Rect.of(Point.ORIGIN, tree.natural(0)), 1);
            Map<Figure.Key, Long> places = new HashMap<>();
            for (int step = 0; step <= walkthrough.length(); step++) {
                for (Figure node : nodes(tree.draw(step, all))) {
                    long place = Math.round(node.bounds().centreX() * 10) * 100_000
                            + Math.round(node.bounds().centreY());
                    assertThat(places.computeIfAbsent(node.key(), key -> place)).isEqualTo(place);
                }
            }
            nodes(tree.draw(walkthrough.length(), all)).stream()
                    .map(Figure::bounds)
                    .collect(Collectors.groupingBy(Rect::y))
                    .values()
                    .forEach(level -> {
                        List<Rect> sorted = level.stream()
                                .sorted(Comparator.comparingDouble(Rect::x))
                                .toList();
                        IntStream.range(1, sorted.size())
                                .forEach(i -> assertThat(sorted.get(i).x())
                                        .isGreaterThan(sorted.get(i - 1).right()));
                    });
        });
    }

    @Test
    void everyStepOfOddGrammarsCanBeDrawn() {
        Random random = new Random(7);
        List<String> pieces = List.of(
                "a",
                "b",
                "S",
                "A",
                "a",
                "b",
                "[ a ]",
                "{ b A }",
                "( a | b | ε )",
                "a+",
                "( a b | a A )+",
                "{ a b | a }",
                "{ [ b ] }",
                "[ A | S ]",
                "|",
                "|");
        for (int round = 0; round < Rounds.of(60); round++) {
            String grammar = "%ebnf on\nS -> " + words(random, pieces, 5) + "\nA -> " + words(random, pieces, 4);
            ParseWalkthrough walkthrough = Walkthroughs.of(grammar, words(random, List.of("a", "b"), 4));
            for (int step = 0; step <= walkthrough.length(); step++) {
                assertThat(walkthrough.sentence(step).plain())
                        .as(grammar)
                        .doesNotContain("_loop", "_opt", "_group", "_rep", "_more", "S'", "A'");
                for (ViewKind kind : walkthrough.kinds()) {
                    assertThat(Walkthroughs.draw(walkthrough.view(kind), step, PANE)
                                    .figures())
                            .as("%s of %s", kind, grammar)
                            .isNotEmpty();
                }
            }
        }
    }

    @Test
    void aHugeRunDrawsOnlyWhatIsInView() {
        for (ParseWalkthrough walkthrough : List.of(
                Walkthroughs.of(Walkthroughs.EXPRESSIONS, "(".repeat(20_000) + "1" + ")".repeat(20_000)),
                Walkthroughs.of("S -> a { \"+\" a }", "a+".repeat(40_000) + "a"))) {
            assertThat(walkthrough.trace().outcome()).isEqualTo(Outcome.ACCEPTED);
            for (ViewKind kind : walkthrough.kinds()) {
                assertThat(Walkthroughs.draw(walkthrough.view(kind), walkthrough.length() / 2, PANE)
                                .figures())
                        .hasSizeBetween(1, 600);
            }
            for (ViewKind kind : walkthrough.kinds()) {
                View form = walkthrough.view(kind).form(Room.of(PANE)).view();
                assertThat(Walkthroughs.draw(form, walkthrough.length() / 2, PANE)
                                .figures())
                        .as(kind.key())
                        .hasSizeBetween(1, 600);
            }
            View tree = walkthrough.view(ViewKind.TREE);
            double scale = Math.min(
                    PANE.width() / tree.natural(0).width(),
                    PANE.height() / tree.natural(0).height());
            assertThat(tree.draw(
                                    walkthrough.length(),
                                    new Viewport(Rect.of(Point.ORIGIN, PANE.times(1 / scale)), scale))
                            .figures())
                    .hasSizeBetween(2, 20_000);
        }
    }

    private static String words(Random random, List<String> pieces, int most) {
        return random.ints(random.nextInt(most + 1), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining(" "));
    }

    private static List<Figure> nodes(Picture picture) {
        return picture.figures().stream()
                .filter(figure -> figure.key().kind().equals("node"))
                .toList();
    }

    @Test
    void everyViewObeysTheCoursesConventions() {
        ParseWalkthrough walkthrough = Walkthroughs.of(
                "S -> a S | ε",
                "a",
                new Conventions(
                        Conventions.Empty.LAMBDA,
                        Conventions.End.EOF,
                        Conventions.StackTop.LEFT,
                        Conventions.Code.LOOKAHEAD_MATCH,
                        Conventions.Productions.WRITTEN));
        for (ViewKind kind : walkthrough.kinds()) {
            for (int step = 0; step <= walkthrough.length(); step++) {
                assertThat(Walkthroughs.glyphs(Walkthroughs.draw(walkthrough.view(kind), step, ROOMY)))
                        .noneMatch(glyphs -> glyphs.text().matches(".*(ε|\\$|peek|expect).*"));
            }
        }
        assertThat(walkthrough
                        .view(ViewKind.PDA)
                        .grid(walkthrough.length())
                        .orElseThrow()
                        .rows())
                .contains(List.of("S EOF", "EOF", "S → λ"));
    }

    @Test
    void theGrammarHasADotAtTheParsersPlace() {
        ParseWalkthrough walkthrough = Walkthroughs.of("S -> (a b) { (\"+\" | \"-\") a }", "a b - a");
        View view = walkthrough.view(ViewKind.GRAMMAR);
        assertThat(IntStream.of(2, 5, 8, 9).mapToObj(step -> beforeTheDot(Walkthroughs.draw(view, step, ROOMY))))
                .containsExactly("S→(a", "S→(ab){(\"+\"|", "S→(ab){(\"+\"|\"-\")a}", "");
    }

    /** The characters to the left of the one filled dot, without spaces. */
    private static String beforeTheDot(Picture picture) {
        double dot = picture.figures().stream()
                .flatMap(figure -> figure.shapes().stream())
                .mapToDouble(shape -> shape instanceof Shape.Box box && box.fill() == Ink.NOW
                        ? box.rect().centreX()
                        : 0)
                .max()
                .orElseThrow();
        String line =
                Walkthroughs.glyphs(picture).stream().map(Shape.Glyphs::text).collect(Collectors.joining());
        double left = Walkthroughs.glyphs(picture).get(0).x();
        int characters = (int) Math.max(0, (dot - left) / StyledText.SPACE.width(View.TEXT));
        return line.substring(0, characters).replace(" ", "");
    }

    @Test
    void whatFollowsAGroupWaitsUntilItsAlternativeIsChosen() {
        ParseWalkthrough walkthrough = Walkthroughs.of("S -> a (\"<\" | \">\") a", "a < a");
        View view = walkthrough.view(ViewKind.TREE);
        assertThat(view.preorderNodes(2)).extracting(PreorderNode::label).containsExactly("S", "a");
        assertThat(view.preorderNodes(3)).extracting(PreorderNode::label).containsExactly("S", "a", "<", "a");
    }
}
