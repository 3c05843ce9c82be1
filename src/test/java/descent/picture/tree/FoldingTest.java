package descent.picture.tree;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.ViewKind;
import descent.lexer.Token;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.picture.Room;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.Walkthroughs;
import descent.picture.compose.Legibility;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Page;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.parse.ParseWalkthrough;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoldingTest {
    private static final String LOOPS = "S -> { \"<\" E \">\" } end\nE -> T { \"+\" T }\nT -> id | \"(\" [ E ] \")\"\n";
    private static final String ROUNDS =
            "%strategy adaptive\nS -> L end\nL -> L < E > | ε\nE -> E + T | T\nT -> id | ( E ) | ( )\n";

    /** The oracle is the run itself: its tokens, and its chain of open calls. */
    @Test
    void aFoldedTreeKeepsItsOpenPathAndTellsTheTruthAboutWhatItFolds() {
        Random random = new Random(13);
        for (int round = 0; round < 40; round++) {
            ParseWalkthrough walkthrough = Walkthroughs.of(round % 2 == 0 ? LOOPS : ROUNDS, program(random));
            Size size = new Size(260 + random.nextInt(600), 220 + random.nextInt(400));
            View view = walkthrough.view(ViewKind.TREE).form(Room.of(size)).view();
            for (int step = 1; step <= walkthrough.length(); step += 1 + random.nextInt(9)) {
                Picture picture = Walkthroughs.draw(view, step, size);
                String where = "round " + round + ", step " + step;
                Page page = new Page(size, List.of(new Page.Layer(Rect.of(Point.ORIGIN, size), picture)), "");
                assertThat(Legibility.faults(page)).as(where).isEmpty();
                ParserState state = walkthrough.trace().at(step);
                assertShowsOpenCalls(picture, state, size, where);
                assertThat(typed(state)).as(where).matches(pattern(picture));
            }
        }
    }

    private static void assertShowsOpenCalls(Picture picture, ParserState state, Size size, String where) {
        List<StackNode> open = Stream.iterate(state.frame(), call -> !call.isEntry(), StackNode::parent)
                .toList();
        boolean hasRoom = open.size() + 2 <= FoldedTree.levels(size.height()) && size.width() > 400;
        Stream<StackNode> wanted = hasRoom
                ? open.stream()
                : Stream.concat(open.stream().limit(1), Stream.of(state.trace().root()));
        assertThat(wanted)
                .as(where)
                .allMatch(call -> !picture.about(HoverTarget.of(call)).isEmpty());
    }

    private static String typed(ParserState state) {
        return state.trace().tokens().stream()
                .limit(state.position())
                .filter(token -> !token.type().isEnd())
                .map(Token::text)
                .collect(Collectors.joining());
    }

    /** What the leaves and triangles say in preorder, where an ellipsis stands for any tokens. */
    private static String pattern(Picture picture) {
        return picture.figures().stream()
                .filter(figure -> !figure.key().kind().equals("edge"))
                .sorted(Comparator.comparingLong(figure -> figure.key().index()))
                .map(figure -> figure.key().kind().equals("levels")
                        ? "…"
                        : Walkthroughs.glyphs(new Picture(List.of(figure))).stream()
                                .filter(glyphs -> glyphs.ink() == Ink.TERMINAL)
                                .map(Shape.Glyphs::text)
                                .collect(Collectors.joining()))
                .map(text -> Pattern.quote(text.replaceAll("[ ε]", "")).replace("…", "\\E.*\\Q"))
                .collect(Collectors.joining());
    }

    private static String program(Random random) {
        return Stream.generate(() -> "<" + sum(random, 4) + ">")
                .limit(1 + random.nextInt(8))
                .collect(Collectors.joining(" ", "", " end"));
    }

    private static String sum(Random random, int depth) {
        return Stream.generate(() -> depth == 0 || random.nextInt(3) > 0
                        ? "v" + random.nextInt(90)
                        : "(" + (random.nextInt(6) == 0 ? "" : sum(random, depth - 1)) + ")")
                .limit(1 + random.nextInt(3))
                .collect(Collectors.joining(" + "));
    }

    @Test
    void aStepLooksTheSameHoweverItWasReached() {
        String input = program(new Random(5));
        Size size = new Size(420, 330);
        ParseWalkthrough walkthrough = Walkthroughs.of(LOOPS, input);
        View forwards = walkthrough.view(ViewKind.TREE).form(Room.of(size)).view();
        View backwards = Walkthroughs.of(LOOPS, input)
                .view(ViewKind.TREE)
                .form(Room.of(size))
                .view();
        List<List<Shape.Glyphs>> seen = IntStream.rangeClosed(0, walkthrough.length())
                .mapToObj(step -> Walkthroughs.glyphs(Walkthroughs.draw(forwards, step, size)))
                .toList();
        for (int step = walkthrough.length(); step >= 0; step--) {
            assertThat(Walkthroughs.glyphs(Walkthroughs.draw(backwards, step, size)))
                    .isEqualTo(seen.get(step));
        }
    }

    @Test
    void aClickUnfoldsATriangleEvenWhereThereIsNoRoom() {
        ParseWalkthrough walkthrough = Walkthroughs.of(LOOPS, "<a + b + c> <d + e + f> <g + h + i> <j + k + l> end");
        Size size = new Size(330, 260);
        View tree = walkthrough.view(ViewKind.TREE);
        int last = walkthrough.length();
        Figure triangle = Walkthroughs.draw(tree.form(Room.of(size)).view(), last, size).figures().stream()
                .filter(figure -> figure.key().kind().equals("older"))
                .findFirst()
                .orElseThrow();
        Link.Fold click = (Link.Fold) triangle.link().flatMap(Link::click).orElseThrow();
        Picture after = Walkthroughs.draw(
                tree.form(Room.of(size, 1, TreeFolds.NONE.after(click, last))).view(), last, size);
        assertThat(after.figures()).extracting(Figure::key).contains(new Figure.Key("node", click.node()));
    }

    @Test
    void theOutlineListsTheOpenPathWithFinishedSubtreesAsTheirText() {
        ParseWalkthrough walkthrough = Walkthroughs.of("S -> A B c\nA -> a a a\nB -> b", "a a a b c");
        Size size = new Size(400, 120);
        Picture picture = Walkthroughs.draw(
                walkthrough.view(ViewKind.OUTLINE).form(Room.of(size)).view(), 7, size);
        assertThat(Walkthroughs.texts(picture, "node")).containsExactly("S", "A a a a", "B", "b", "c");
    }
}
