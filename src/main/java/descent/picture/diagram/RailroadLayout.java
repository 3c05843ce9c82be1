package descent.picture.diagram;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import descent.picture.tree.NodeStyle;
import descent.source.Cancellation;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Lays one rule out as a railroad that is read from left to right. The branches of a fork lie under each other, a loop's way back runs
 * under its body, and a sequence that is too long goes on in another row.
 */
final class RailroadLayout {
    static final double TITLE = 20;
    static final double LINE = 16.5;
    private static final double BEND = 8;
    private static final double GAP = 12;
    private static final double BETWEEN = 7;
    private static final double WIDEST_SIGN = 250;

    /** A part of the diagram, measured from where the rail enters it at its left edge, and how to put it at a place. */
    private record Box(double width, double up, double down, Point exit, Consumer<Point> place) {}

    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final BranchSigns texts;
    private final boolean isBrief;
    private final List<Railroad.Rail> rails = new ArrayList<>();
    private final List<Railroad.Station> stations = new ArrayList<>();
    private final List<Railroad.Sign> signs = new ArrayList<>();
    private final List<Point> conflicts = new ArrayList<>();
    private int wraps;

    RailroadLayout(ParserDefinition parser, StyledSpelling spelling, BranchSigns texts, boolean isBrief) {
        this.parser = parser;
        this.spelling = spelling;
        this.texts = texts;
        this.isBrief = isBrief;
    }

    /** It is wider than the room only if one symbol, with the forks around it, is. */
    Railroad of(Nonterminal rule, double room) {
        Cancellation.check();
        double inner = room - 2 * GAP;
        List<Box> parts = new ArrayList<>(List.of(choice(rule, inner - 4 * BEND)));
        List<Track> leads = new ArrayList<>(List.of(new Track.Start()));
        parser.tail(rule).ifPresent(tail -> {
            parts.add(loop(tail, inner - 4 * BEND));
            leads.add(new Track.Before(parser.site(tail).orElseThrow()));
        });
        Box whole = rows(parts, leads, inner + GAP);
        Point start = new Point(1, TITLE + Math.max(whole.up(), NodeStyle.HEIGHT / 2));
        whole.place().accept(start);
        Point exit = moved(start, whole.exit());
        Point end = new Point(whole.width() + GAP, exit.y());
        rail(new Track.End(), exit, end);
        rail(new Track.Start(), new Point(1, start.y() - 6), new Point(1, start.y() + 6));
        rail(new Track.End(), new Point(end.x(), end.y() - 6), new Point(end.x(), end.y() + 6));
        Size size = new Size(
                Math.max(end.x() + 2, spelling.symbol(rule).width(View.TEXT)),
                start.y() + Math.max(whole.down(), 7) + 2);
        return new Railroad(rule, size, rails, stations, signs, conflicts, wraps);
    }

    private Box sequence(Production production, double room) {
        List<Item> sites =
                parser.items(production).subList(0, parser.ownBody(production).size());
        double forOne = room - GAP - (sites.size() > 1 ? 4 * BEND : 0);
        return rows(
                sites.stream().map(site -> part(site, forOne)).toList(),
                sites.stream()
                        .<Track>map(site -> site.dot() == 0 ? new Track.Into(production) : new Track.Before(site))
                        .toList(),
                room);
    }

    private Box part(Item site, double room) {
        if (!(site.next() instanceof Nonterminal helper) || !parser.grammar().isHelper(helper)) {
            String label = Prose.excerpt(spelling.symbol(site.next()).plain());
            double width = NodeStyle.width(label);
            return new Box(
                    width,
                    NodeStyle.HEIGHT / 2,
                    NodeStyle.HEIGHT / 2,
                    new Point(width, 0),
                    at -> stations.add(new Railroad.Station(site, label, new Point(at.x() + width / 2, at.y()))));
        }
        return switch (parser.grammar().helper(helper).orElseThrow().kind()) {
            case REPEAT -> repeat(helper, room);
            case LOOP -> loop(helper, room);
            default -> choice(helper, room);
        };
    }

    /** The parts one after the other, each behind a short rail, in as many rows as the room needs. */
    private Box rows(List<Box> parts, List<Track> leads, double room) {
        boolean fits = parts.stream().mapToDouble(part -> GAP + part.width()).sum() <= room + 0.01;
        List<Consumer<Point>> placings = new ArrayList<>();
        Point end = Point.ORIGIN;
        double right = 0;
        double width = 0;
        double up = 0;
        double down = 0;
        for (int first = 0, last; first < parts.size(); first = last) {
            double left = first == 0 ? 0 : BEND;
            double rise = 0;
            double used = left;
            double drop = 0;
            for (last = first; last < parts.size(); last++) {
                used += GAP + parts.get(last).width();
                if (!fits && last > first && used + 2 * BEND > room) {
                    break;
                }
                rise = Math.max(rise, parts.get(last).up() - drop);
                drop += parts.get(last).exit().y();
            }

            List<Point> lead = new ArrayList<>(List.of(end));
            double y = 0;
            if (first == 0) {
                up = rise;
            } else {
                wraps++;
                double back = Math.max(down + BETWEEN, end.y() + 2 * BEND);
                y = back + Math.max(BETWEEN + rise, 2 * BEND);
                width = Math.max(width, right + 2 * BEND);
                lead.addAll(List.of(
                        new Point(right + 1.5 * BEND, end.y()),
                        new Point(right + 1.5 * BEND, back),
                        new Point(left, back),
                        new Point(left, y)));
            }
            right = left;
            for (int i = first; i < last; i++) {
                Box part = parts.get(i);
                Point entry = new Point(right + GAP, y);
                List<Point> way = Stream.concat(i == first ? lead.stream() : Stream.of(end), Stream.of(entry))
                        .toList();
                Track track = leads.get(i);
                placings.add(at -> {
                    rail(track, way.stream().map(point -> moved(at, point)).toList());
                    part.place().accept(moved(at, entry));
                });
                end = moved(entry, part.exit());
                right = entry.x() + part.width();
                down = Math.max(down, y + part.down());
                y = end.y();
            }
            width = Math.max(width, right);
        }
        return new Box(width, up, down, end, at -> placings.forEach(placing -> placing.accept(at)));
    }

    /** Where an option or a loop can be passed by, that is the first, and so the straight way. */
    private List<Production> ways(Nonterminal name) {
        return Stream.concat(parser.exit(name).stream(), parser.branches(name).stream())
                .toList();
    }

    private Box choice(Nonterminal name, double room) {
        List<Production> ways = ways(name);
        if (ways.size() == 1) {
            return sequence(ways.get(0), room);
        }
        List<Box> branches =
                ways.stream().map(way -> branch(way, room - 4.5 * BEND)).toList();
        double[] levels = levels(branches);
        double join = 3.5 * BEND + widest(branches);
        Point exit = new Point(join + BEND, branches.get(0).exit().y());
        return new Box(exit.x(), branches.get(0).up(), bottom(branches, levels), exit, at -> {
            fork(name, at, ways, branches, levels);
            for (int i = 0; i < ways.size(); i++) {
                Point end = moved(
                        at,
                        moved(new Point(2 * BEND, levels[i]), branches.get(i).exit()));
                Point goal = moved(at, exit);
                rail(
                        new Track.After(ways.get(i)),
                        end,
                        new Point(at.x() + join, end.y()),
                        new Point(at.x() + join, goal.y()),
                        goal);
            }
        });
    }

    /** Each round starts at the fork, as each starts at the test of a {@code while}. */
    private Box loop(Nonterminal name, double room) {
        List<Production> ways = ways(name);
        List<Box> branches =
                ways.stream().map(way -> branch(way, room - 6 * BEND)).toList();
        double[] levels = levels(branches);
        double turn = 5.5 * BEND + widest(branches);
        double back = Math.max(bottom(branches, levels) + BETWEEN, levels[levels.length - 1] + 2 * BEND);
        return new Box(turn + BEND / 2, branches.get(0).up(), back + 4, new Point(turn + BEND / 2, 0), at -> {
            Point fork = new Point(at.x() + 2 * BEND, at.y());
            rail(new Track.Before(parser.site(name).orElseThrow()), at, fork);
            fork(name, fork, ways, branches, levels);
            for (int i = 0; i < ways.size(); i++) {
                Point end = moved(
                        fork,
                        moved(new Point(2 * BEND, levels[i]), branches.get(i).exit()));
                if (i == 0) {
                    rail(new Track.After(ways.get(i)), end, new Point(at.x() + turn + BEND / 2, at.y()));
                } else {
                    wayBack(new Track.After(ways.get(i)), end, new Point(at.x() + turn, at.y() + back), at);
                }
            }
        });
    }

    /** The body comes first, and the fork after it. */
    private Box repeat(Nonterminal name, double room) {
        Nonterminal again = parser.again(name);
        Production more = parser.branches(again).get(0);
        Production out = parser.exit(again).orElseThrow();
        Box leaving = branch(out, room / 3);
        Box body = choice(name, room - 5 * BEND - leaving.width());
        Box sign = sign(more, room / 2);
        double forkAt = 2 * BEND + Math.max(body.width(), sign.width());
        double back = Math.max(body.down() + BETWEEN + sign.up(), body.exit().y() + 2 * BEND);
        Point exit = new Point(forkAt + 2 * BEND + leaving.width(), body.exit().y());
        return new Box(exit.x(), Math.max(body.up(), leaving.up() - exit.y()), back + 4, exit, at -> {
            Point start = new Point(at.x() + 2 * BEND, at.y());
            Point fork = moved(at, new Point(forkAt, exit.y()));
            rail(new Track.Before(parser.site(name).orElseThrow()), at, start);
            body.place().accept(start);
            rail(new Track.Before(parser.site(again).orElseThrow()), moved(start, body.exit()), fork);
            fork(again, fork, List.of(out), List.of(leaving), new double[] {0});
            wayBack(new Track.Into(more), fork, new Point(fork.x() + BEND, at.y() + back), at);
            sign.place().accept(new Point(start.x(), at.y() + back));
        });
    }

    private void fork(Nonterminal name, Point at, List<Production> ways, List<Box> branches, double[] levels) {
        for (int i = 0; i < ways.size(); i++) {
            Point entry = moved(at, new Point(2 * BEND, levels[i]));
            rail(
                    new Track.Into(ways.get(i)),
                    at,
                    new Point(at.x() + BEND, at.y()),
                    new Point(at.x() + BEND, entry.y()),
                    entry);
            branches.get(i).place().accept(entry);
        }
        if (texts.hasConflict(name)) {
            conflicts.add(new Point(at.x() + BEND / 2, at.y()));
        }
    }

    /** A rail under the tokens that choose it, and then its symbols. */
    private Box branch(Production way, double room) {
        Box sign = sign(way, parser.ownBody(way).isEmpty() ? room : room * 0.45);
        Box body = sequence(way, room - sign.width());
        Point start = new Point(sign.width(), 0);
        return new Box(
                sign.width() + body.width(),
                Math.max(sign.up(), body.up()),
                body.down(),
                moved(start, body.exit()),
                at -> {
                    sign.place().accept(at);
                    rail(new Track.Into(way), at, moved(at, start));
                    body.place().accept(moved(at, start));
                });
    }

    private Box sign(Production way, double room) {
        StyledText text = texts.of(way, isBrief);
        List<StyledText> lines = text.isEmpty()
                ? List.of()
                : text.wrapped(Math.max(text.longestWord(View.TEXT), Math.min(WIDEST_SIGN, room)), View.TEXT);
        double width =
                lines.stream().mapToDouble(line -> line.width(View.TEXT)).max().orElse(0);
        double height = lines.isEmpty() ? 0 : lines.size() * LINE + 2;
        String whole = texts.of(way, false).plain();
        return new Box(
                width,
                height,
                0,
                new Point(width, 0),
                at -> signs.add(new Railroad.Sign(
                        way,
                        lines,
                        new Rect(at.x(), at.y() - height, width, height),
                        whole.equals(text.plain()) ? "" : whole)));
    }

    /** Right to a corner's column, down to the corner, left, and up into the rail where the loop began. */
    private void wayBack(Track track, Point from, Point corner, Point start) {
        double x = start.x() + BEND / 2;
        Point middle = new Point((corner.x() + x) / 2, corner.y());
        List<Point> points = rounded(List.of(
                from,
                new Point(corner.x(), from.y()),
                corner,
                middle,
                new Point(x, corner.y()),
                new Point(x, start.y()),
                new Point(start.x() + 2 * BEND, start.y())));
        rails.add(new Railroad.Rail(track, points, points.indexOf(middle)));
    }

    private void rail(Track track, Point... corners) {
        rail(track, List.of(corners));
    }

    private void rail(Track track, List<Point> corners) {
        List<Point> points = rounded(corners.stream().distinct().toList());
        if (points.size() > 1) {
            rails.add(new Railroad.Rail(track, points, 0));
        }
    }

    /** With each right angle as a quarter of a circle. */
    private static List<Point> rounded(List<Point> corners) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point at = corners.get(i);
            Point in = toward(at, corners.get(Math.max(0, i - 1)));
            Point out = toward(at, corners.get(Math.min(corners.size() - 1, i + 1)));
            if (Math.abs(in.x() * out.y() - in.y() * out.x()) < 0.01) {
                points.add(at);
                continue;
            }
            for (int part = 0; part <= 5; part++) {
                double before = 1 - Math.sin(part * Math.PI / 10);
                double after = 1 - Math.cos(part * Math.PI / 10);
                points.add(new Point(
                        at.x() + in.x() * before + out.x() * after, at.y() + in.y() * before + out.y() * after));
            }
        }
        return points;
    }

    /** As far as a bend reaches from one point to the other. */
    private static Point toward(Point from, Point to) {
        DoubleUnaryOperator reach = distance -> Math.max(-BEND, Math.min(BEND, distance));
        return new Point(reach.applyAsDouble(to.x() - from.x()), reach.applyAsDouble(to.y() - from.y()));
    }

    /** How far under the first each branch is entered. */
    private static double[] levels(List<Box> branches) {
        double[] levels = new double[branches.size()];
        for (int i = 1; i < levels.length; i++) {
            Box above = branches.get(i - 1);
            levels[i] = levels[i - 1]
                    + Math.max(
                            above.down() + BETWEEN + branches.get(i).up(),
                            above.exit().y() + 2 * BEND);
        }
        return levels;
    }

    private static double bottom(List<Box> branches, double[] levels) {
        return levels[levels.length - 1] + branches.get(levels.length - 1).down();
    }

    private static double widest(List<Box> branches) {
        return branches.stream().mapToDouble(Box::width).max().orElse(0);
    }

    private static Point moved(Point point, Point by) {
        return new Point(point.x() + by.x(), point.y() + by.y());
    }
}
