package descent.picture.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.RandomRules;
import descent.Rounds;
import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.Room;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.compose.Legibility;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Page;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.Viewport;
import descent.picture.topics.Topic;
import descent.picture.tree.NodeStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiagramViewTest {
    private static final Size WINDOW = new Size(900, 4000);

    private static Picture draw(Walkthrough walkthrough, int step, Size window) {
        return Walkthroughs.draw(
                walkthrough.view(ViewKind.DIAGRAM).form(Room.of(window)).view(), step, window);
    }

    @Test
    void eachForkSaysWhatChoosesItsBranchesAndWhereThatIsInConflict() {
        Picture picture =
                draw(Walkthroughs.of(Topic.ANALYSIS, "S -> \"if\" S [ \"else\" S ] | N\nN -> x | y", ""), 0, WINDOW);
        assertThat(Walkthroughs.texts(picture, "sign")).containsExactlyInAnyOrder("on x y", "on else", "on else $");
        assertThat(Walkthroughs.texts(picture, "conflict")).containsExactly("!");
    }

    @Test
    void aLongRuleWrapsAndTheSheetsOfAHandoutHaveEverySymbol() {
        String rules = IntStream.range(0, 12)
                .mapToObj(i -> "R" + i + " -> " + "word ".repeat(25) + (i < 11 ? "R" + (i + 1) : "") + " | " + "x" + i)
                .collect(Collectors.joining("\n"));
        Size sheet = new Size(500, 400);
        View view = Walkthroughs.of(Topic.ANALYSIS, rules, "")
                .view(ViewKind.DIAGRAM)
                .form(Room.of(sheet))
                .view();
        assertThat(view.sheets(0, sheet).stream()
                        .flatMap(corner -> view.draw(0, new Viewport(Rect.of(corner, sheet), 1)).figures().stream())
                        .filter(figure -> figure.key().kind().equals("station"))
                        .map(Figure::key)
                        .distinct())
                .hasSize(12 * 26 + 11);
    }

    /** The lit rails and the stations between them must form one piece, or the path would have a gap. */
    @Test
    void theLitPathIsUnbrokenAndNothingOverlaps() {
        for (int seed = 0; seed < Rounds.of(40); seed++) {
            Random random = new Random(seed);
            String rules = RandomRules.of(random, true) + (seed % 2 == 0 ? "%strategy adaptive" : "");
            ParserDefinition parser = Parsers.asItSays(rules);
            StyledSpelling spelling = new StyledSpelling(parser, Conventions.USUAL);
            BranchSigns signs = new BranchSigns(parser.lowered(), spelling);
            for (String input : RandomRules.inputs(parser, 2, random)) {
                Trace trace = ParseRunner.run(parser, input);
                for (StackNode call : trace.nodes().stream()
                        .filter(StackNode::isCalled)
                        .limit(6)
                        .toList()) {
                    Railroad railroad = new RailroadLayout(parser, spelling, signs, false)
                            .of((Nonterminal) call.symbol(), 300 + seed % 5 * 150);
                    CallPath path = new CallPath(trace, call);
                    int step = Math.min(call.finishedAt(), trace.length());
                    assertThat(pieces(railroad, path, step))
                            .as("%s of %s in%n%s", call.symbol(), input, rules)
                            .isEqualTo(1);
                    if (call.finishedAt() != StackNode.NEVER) {
                        assertThat(path.hasPassed(new Track.End(), step)).isTrue();
                    }

                    Picture picture = new Picture(RailroadFigures.of(railroad, 0, Optional.empty(), false, spelling));
                    Rect bounds = Rect.of(Point.ORIGIN, railroad.size());
                    assertThat(Legibility.faults(
                                    new Page(railroad.size(), List.of(new Page.Layer(bounds, picture)), "")))
                            .as(rules)
                            .allMatch(fault -> fault.startsWith("too small"));
                }
            }
        }
    }

    private static int pieces(Railroad railroad, CallPath path, int step) {
        List<List<Point>> pieces = new ArrayList<>();
        Stream.concat(
                        railroad.rails().stream()
                                .filter(rail -> path.hasPassed(rail.track(), step)
                                        && rail.points().stream()
                                                        .map(Point::x)
                                                        .distinct()
                                                        .count()
                                                > 1)
                                .map(Railroad.Rail::points),
                        railroad.stations().stream()
                                .filter(station -> path.hasRead(station.site(), step))
                                .map(station -> Stream.of(-0.5, 0.5)
                                        .map(side -> new Point(
                                                station.centre().x() + side * NodeStyle.width(station.label()),
                                                station.centre().y()))
                                        .toList()))
                .forEach(points -> {
                    List<Point> joined = new ArrayList<>(points);
                    pieces.removeIf(piece -> piece.stream()
                                    .anyMatch(one -> points.stream()
                                            .anyMatch(other ->
                                                    Math.hypot(one.x() - other.x(), one.y() - other.y()) < 0.1))
                            && joined.addAll(piece));
                    pieces.add(joined);
                });
        return pieces.size();
    }
}
