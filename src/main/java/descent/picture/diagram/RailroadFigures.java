package descent.picture.diagram;

import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.Item;
import descent.parser.trace.ParserState;
import descent.parser.trace.Step;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.tree.NodeStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Draws a railroad, with the path of a call on it if there is one. */
final class RailroadFigures {
    private static final Stroke PLAIN = Stroke.solid(Ink.EDGE, 1.3);
    private static final Stroke PASSED = Stroke.solid(Ink.NONTERMINAL, 3);
    private static final Stroke CHOSEN = Stroke.solid(Ink.NOW, 3.4);

    /**
     * Where a call is at one step.
     *
     * @param waiting the place of the call that it is waiting for
     * @param current what it is doing itself, if it is the one that runs
     */
    record Visit(CallPath path, int step, Optional<Item> waiting, Optional<ParserState> current) {
        Optional<Production> chosen() {
            return current.flatMap(ParserState::step)
                    .filter(done -> (done instanceof Step.Peek || done instanceof Step.Try)
                            && done.node().decidedAt() == step)
                    .flatMap(done -> done.node().production());
        }

        /** A call that has just begun is at the start of its own diagram, and at no station. */
        boolean isAt(Item site) {
            return current.flatMap(ParserState::step)
                    .filter(done -> done instanceof Step.Return || done.node().symbol() instanceof Terminal)
                    .filter(done -> done.node().site().equals(site))
                    .isPresent();
        }
    }

    private RailroadFigures() {}

    /** The rails come first, in one figure. */
    static List<Figure> of(
            Railroad railroad, int number, Optional<Visit> visit, boolean isCurrent, StyledSpelling spelling) {
        List<Figure> figures = new ArrayList<>(List.of(rails(railroad, number, visit)));
        StyledText title = spelling.symbol(railroad.rule()).bold();
        Rect head = new Rect(0, 0, title.width(View.TEXT), RailroadLayout.TITLE - 1);
        List<Shape> shapes = new ArrayList<>(
                isCurrent
                        ? List.of(new Shape.Box(head.inset(-4, 0.5), 5, Ink.NOW_FILL, Stroke.solid(Ink.NOW, 1.5)))
                        : List.of());
        shapes.addAll(title.at(0, head.centreY(), View.TEXT));
        figures.add(Figure.of("rule", number, head, shapes).linked(Link.about(railroad.rule())));

        for (Railroad.Sign sign : railroad.signs()) {
            boolean isChosen = visit.flatMap(Visit::chosen).equals(Optional.of(sign.production()));
            if (!sign.lines().isEmpty()) {
                figures.add(sign(sign, isChosen));
            }
        }
        railroad.stations().forEach(station -> figures.add(station(station, visit)));
        for (int i = 0; i < railroad.conflicts().size(); i++) {
            Point fork = railroad.conflicts().get(i);
            Rect disc = Rect.around(fork.x(), fork.y(), 17, 17);
            List<Shape> mark =
                    new ArrayList<>(List.of(new Shape.Box(disc, 8.5, Ink.ERROR_FILL, Stroke.solid(Ink.ERROR, 1.6))));
            mark.addAll(StyledText.code("!", Ink.ERROR).bold().centredAt(fork.x(), fork.y(), View.TEXT));
            figures.add(Figure.of("conflict", 10_000L * number + i, disc, mark)
                    .linked(Link.about(railroad.rule())
                            .withHint("A conflict: one token chooses two of these branches")));
        }
        return figures;
    }

    private static Figure rails(Railroad railroad, int number, Optional<Visit> visit) {
        Optional<Track> chosen = visit.flatMap(Visit::chosen).map(Track.Into::new);
        Map<Stroke, List<Shape>> layers = new LinkedHashMap<>();
        List.of(PLAIN, PASSED, CHOSEN).forEach(stroke -> layers.put(stroke, new ArrayList<>()));
        for (Railroad.Rail rail : railroad.rails()) {
            boolean isPassed = visit.filter(call -> call.path().hasPassed(rail.track(), call.step()))
                    .isPresent();
            Stroke stroke = chosen.equals(Optional.of(rail.track())) ? CHOSEN : isPassed ? PASSED : PLAIN;
            List<Shape> layer = Objects.requireNonNull(layers.get(stroke));
            layer.add(new Shape.Polyline(rail.points(), stroke));
            if (rail.arrowAt() > 0) {
                layer.add(Shape.Polyline.arrowhead(
                        rail.points().get(rail.arrowAt() - 1), rail.points().get(rail.arrowAt()), stroke));
            }
        }
        return Figure.of(
                "rails",
                number,
                Rect.of(Point.ORIGIN, railroad.size()),
                layers.values().stream().flatMap(List::stream).toList());
    }

    private static Figure sign(Railroad.Sign sign, boolean isChosen) {
        Rect bounds = sign.bounds();
        List<Shape> shapes = new ArrayList<>(
                isChosen
                        ? List.of(new Shape.Box(
                                new Rect(bounds.x() - 3, bounds.y(), bounds.width() + 6, bounds.height() - 2),
                                4,
                                Ink.NOW_FILL,
                                Stroke.NONE))
                        : List.of());
        for (int i = 0; i < sign.lines().size(); i++) {
            shapes.addAll(sign.lines().get(i).at(bounds.x(), bounds.y() + (i + 0.45) * RailroadLayout.LINE, View.TEXT));
        }
        Figure figure = Figure.of("sign", sign.production().index(), bounds, shapes);
        return sign.whole().isEmpty()
                ? figure
                : figure.linked(Link.about(sign.production().head()).withHint(sign.whole()));
    }

    private static Figure station(Railroad.Station station, Optional<Visit> visit) {
        Item site = station.site();
        boolean isToken = site.next() instanceof Terminal;
        NodeStyle style = visit.flatMap(call -> {
                    if (call.isAt(site)) {
                        return Optional.of(
                                call.current().orElseThrow().isFailing() ? NodeStyle.FAILING : NodeStyle.RUNNING);
                    }
                    return Optional.of(isToken ? NodeStyle.JUST_MATCHED : NodeStyle.OPEN)
                            .filter(any -> call.waiting().equals(Optional.of(site))
                                    || call.path().hasRead(site, call.step()));
                })
                .orElse(isToken ? NodeStyle.MATCHED : NodeStyle.RETURNED);
        Rect box = Rect.around(
                station.centre().x(), station.centre().y(), NodeStyle.width(station.label()), NodeStyle.HEIGHT);
        return Figure.of(
                        "station",
                        100_000L * site.production().index() + site.dot(),
                        box,
                        style.shapes(station.label(), isToken, station.centre()))
                .linked(Link.about(site.next()));
    }
}
