package descent.picture.parse;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Oracle;
import descent.Parsers;
import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.Trace;
import descent.picture.View;
import descent.picture.Walkthroughs;
import descent.picture.code.CodeListing;
import descent.picture.code.Listing;
import descent.picture.code.RunningCode;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Size;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AdaptiveViewsTest {
    private static final String SUMS = "%strategy adaptive\nE -> E - T | T\nT -> num\n";
    private static final String LEVELS =
            "%strategy adaptive\n%left \"+\"\n%right \"^\"\ne -> e \"+\" e | e \"^\" e | num\n";
    private static final Size ROOM = new Size(900, 600);

    @Test
    void theCodeShowsTheLoop() {
        assertThat(code(SUMS))
                .containsSubsequence(
                        "void parse_E() {",
                        "// E → T",
                        "parse_T();",
                        "while (peek(1) == \"-\") {",
                        "// E → E - T",
                        "expect(\"-\");",
                        "parse_T();",
                        "}");
        assertThat(code(LEVELS))
                .containsSubsequence(
                        "void parse_e(level) {",
                        "while (true) {",
                        "if (t == \"+\" && level <= 1) {",
                        "parse_e(level=2);",
                        "} else if (t == \"^\" && level <= 2) {",
                        "parse_e(level=2);",
                        "} else break;");
        assertThat(code(LEVELS.replace("%left", "%nonassoc")))
                .contains("if (t == \"+\" && follows_its_level()) syntax_error();");
    }

    @Test
    void aLongLookStandsOnTheLineThatMakesIt() {
        ParseWalkthrough walkthrough =
                Walkthroughs.of("%strategy adaptive\nS -> A x | B y\nA -> a A | a\nB -> a B | a\n", "a a y");
        Listing listing = listing(walkthrough.trace());
        assertThat(walkthrough.sentence(2).plain()).contains("peek(3)");
        assertThat(listing.lines().get(listing.places().apply(2).line()).text().plain())
                .contains("wins_lookahead()");
    }

    @Test
    void theTreeGrowsUpwardsAndNoNodeMoves() {
        ParseWalkthrough walkthrough = Walkthroughs.of(SUMS, "1 - 2 - 3");
        View tree = walkthrough.view(ViewKind.TREE);
        int afterTwo = walkthrough.trace().stepOfToken(2);
        assertThat(tree.preorderNodes(afterTwo).stream()
                        .map(preorderNode -> preorderNode.depth() + preorderNode.label()))
                .containsExactly("0E", "1E", "2T", "31", "1-", "1T", "22");
        Map<Figure.Key, Double> heights = new HashMap<>();
        for (int step = 0; step <= walkthrough.length(); step++) {
            Picture picture = Walkthroughs.draw(tree, step, ROOM);
            picture.figures().stream()
                    .filter(figure -> figure.key().kind().equals("node"))
                    .forEach(node -> assertThat(heights.computeIfAbsent(
                                    node.key(), key -> node.bounds().centreY()))
                            .isEqualTo(node.bounds().centreY()));
            assertThat(Walkthroughs.texts(picture, "edge"))
                    .hasSize(Walkthroughs.texts(picture, "node").size() - 1);
        }
    }

    @Test
    void eachFrameShowsItsLevel() {
        ParseWalkthrough walkthrough = Walkthroughs.of(LEVELS, "1 + 2 ^ 3");
        assertThat(Walkthroughs.texts(
                        Walkthroughs.draw(
                                walkthrough.view(ViewKind.CALLS),
                                walkthrough.trace().stepOfToken(3),
                                ROOM),
                        "frame"))
                .satisfiesExactly(
                        frame ->
                                assertThat(frame).startsWith("parse_e(level=2)").endsWith("e ^ • e"),
                        frame ->
                                assertThat(frame).startsWith("parse_e(level=1)").endsWith("e + • e"),
                        frame -> assertThat(frame).startsWith("parse_input()"));
    }

    @Test
    void theSentencesSayWhatDecided() {
        assertThat(sentences("%strategy adaptive\nS -> L = id | R ;\nL -> id | * R\nR -> L\n", "* a = b"))
                .contains(
                        "The parser must look further: peek(3) sees \"=\", which rules out S → R ; and leaves only S → L = id.");
        assertThat(sentences("%strategy adaptive\nS -> if S | if S else S | x\n", "if if x else x"))
                .anyMatch(
                        sentence -> sentence.contains("the grammar is ambiguous") && sentence.endsWith("nearest if."));
        assertThat(sentences(LEVELS, "1 + 2 + 3"))
                .contains(
                        "peek(1) sees \"+\", whose level 1 is below this call's 2, so the loop ends and leaves it to the caller,"
                                + " since that level groups to the left.");
        assertThat(sentences("%strategy adaptive\nS -> A a | b\nA -> S c\n", "b"))
                .singleElement()
                .asString()
                .startsWith("Indirect left recursion: S can start with itself through A")
                .contains("Transform");
    }

    @Property(tries = 60, seed = "1")
    void everyViewDrawsEveryStep(@ForAll long seed) {
        Oracle oracle = Oracle.random(
                seed, o -> !o.leftRecursive().isEmpty() && o.sentences(4).size() > 1);
        Random random = new Random(seed);
        Policy policy = Policy.USUAL
                .with(Policy.Strategy.ADAPTIVE)
                .with(List.of(Policy.Recovery.values()).get(random.nextInt(4)));
        ParserDefinition parser = Parsers.of(oracle.text()).with(policy);
        List<List<String>> inputs =
                new ArrayList<>(oracle.sentences(4).stream().limit(2).toList());
        inputs.add(Oracle.strings(4).get(random.nextInt(100)));
        for (List<String> input : inputs) {
            ParseWalkthrough walkthrough = new ParseWalkthrough(
                    ParseRunner.run(parser, String.join(" ", input)), String.join(" ", input), Conventions.USUAL);
            for (int step = 0; step <= walkthrough.length(); step++) {
                assertThat(walkthrough.sentence(step).plain())
                        .doesNotContain("S'", "A'", "B'", "C'", "%s", "null")
                        .matches(".*[.…]");
                for (ViewKind kind : EnumSet.of(
                        ViewKind.TREE,
                        ViewKind.CODE,
                        ViewKind.CALLS,
                        ViewKind.DERIVATION,
                        ViewKind.TRACE,
                        ViewKind.TAPE,
                        ViewKind.TABLE)) {
                    assertThat(Walkthroughs.draw(walkthrough.view(kind), step, ROOM)
                                    .figures())
                            .isNotEmpty();
                }
            }
        }
    }

    private static Stream<String> code(String grammar) {
        return listing(Walkthroughs.of(grammar, "").trace()).lines().stream()
                .map(line -> line.text().plain());
    }

    private static List<String> sentences(String grammar, String input) {
        ParseWalkthrough walkthrough = Walkthroughs.of(grammar, input);
        return IntStream.rangeClosed(1, walkthrough.length())
                .mapToObj(step -> walkthrough.sentence(step).plain())
                .toList();
    }

    private static Listing listing(Trace trace) {
        return CodeListing.of(trace, new RunningCode(trace), Conventions.USUAL);
    }
}
