package descent.picture.tree;

import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.ViewTransform;
import descent.picture.fonts.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws a tree folded to a size, with triangles over the text of its finished subtrees. */
final class FoldedTree {
    private static final double MARGIN = WholeTree.MARGIN;
    private static final double TRIANGLE = 12;
    /** From the bottom of a folded node to the bottom of its text. */
    private static final double HANG = TRIANGLE + 19;

    /** The share of the levels that would fit, with which their edges are still easy to follow. */
    private static final double EASY = 0.75;

    private static final double COMPLETE_SPREAD = 1.6;
    private static final double WIDEST_STRETCH = 1.35;
    private static final List<Digest.Tightness> LADDER = List.of(
            new Digest.Tightness(12, 16, false, 0),
            new Digest.Tightness(8, 14, true, 0),
            new Digest.Tightness(4, 13, true, 0),
            new Digest.Tightness(4, 12, true, 0.6),
            new Digest.Tightness(2, 12, true, 0.6),
            new Digest.Tightness(2, 12, true, 1),
            new Digest.Tightness(1, 12, true, 1),
            new Digest.Tightness(0, 16, true, 1),
            new Digest.Tightness(0, 8, true, 1),
            new Digest.Tightness(0, 1, true, 1));

    private record Placed(Size size, TreeFolds folds, Digest digest, TreeLayout layout) {}

    private final Folding folding;
    private final GrowingTree tree;
    private final int length;
    private volatile @Nullable Placed latest;

    /** @param length the last step */
    FoldedTree(Folding folding, int length) {
        this.folding = folding;
        this.length = length;
        tree = folding.tree();
    }

    /** How many levels a picture of that height holds. */
    static int levels(double height) {
        return 1 + (int) ((height - 2 * MARGIN - NodeStyle.HEIGHT) / NodeStyle.NEAREST_LEVEL + 0.001);
    }

    /** Nothing to see, but a click under a finished node folds it. */
    static Optional<Figure> handle(GrowingTree tree, int node, int step, Point centre) {
        Rect bounds = Rect.around(centre.x(), centre.y() + NodeStyle.HEIGHT / 2 + 5, 13, 13);
        return tree.endsAt(node) <= step && tree.shape().end(node) - node > 2
                ? Optional.of(Figure.of("handle", node, bounds, List.of()).linked(Link.folding(node, false)))
                : Optional.empty();
    }

    /** With its corner at the origin. */
    Picture draw(int step, Size size, TreeFolds folds) {
        Placed placed = placed(step, size, folds);
        Digest digest = placed.digest();
        int gaps = Math.max(1, digest.levels() - 1);
        double tall = gaps * NodeStyle.NEAREST_LEVEL + NodeStyle.HEIGHT + 2 * MARGIN;
        double shrink = Math.min(1, Math.min(size.width() / placed.layout().width(), size.height() / tall));
        Size room = size.times(1 / shrink);
        // A complete tree is folded for its width alone, and no level is to come that needs the height.
        boolean isComplete = folding.endsAt(digest.items().get(0).node()) <= digest.from();
        double farthest = NodeStyle.FARTHEST_LEVEL * (isComplete ? COMPLETE_SPREAD : 1);
        double level = Math.min(farthest, NodeStyle.NEAREST_LEVEL + (room.height() - tall) / gaps);
        double stretch = Math.min(WIDEST_STRETCH, room.width() / placed.layout().width());
        double left = (room.width() - placed.layout().width() * stretch) / 2;
        IntFunction<Point> centres = index -> new Point(
                left + placed.layout().centre(index) * stretch,
                MARGIN + NodeStyle.HEIGHT / 2 + digest.items().get(index).depth() * level);
        List<Figure> edges = new ArrayList<>();
        List<Figure> nodes = new ArrayList<>();
        for (int i = 0; i < digest.items().size(); i++) {
            Digest.Item item = digest.items().get(i);
            if (tree.appearsAt(item.node()) <= step) {
                addFigures(item, step, centres.apply(i), nodes);
                if (i > 0 && tree.appearsAt(digest.items().get(item.parent()).node()) <= step) {
                    edges.add(edge(item, step, centres.apply(item.parent()), centres.apply(i)));
                }
            }
        }
        edges.addAll(nodes);
        return new Picture(edges).placed(new ViewTransform(shrink, 0, 0));
    }

    private Placed placed(int step, Size size, TreeFolds folds) {
        Placed known = latest;
        if (known == null
                || !known.size().equals(size)
                || !known.folds().equals(folds)
                || step < known.digest().from()
                || step > known.digest().to()) {
            Digest digest = folding.at(step, length, folds, new Folding.Space() {
                @Override
                public int levels() {
                    return FoldedTree.levels(size.height());
                }

                @Override
                public int easyLevels() {
                    return FoldedTree.levels(size.height() * EASY);
                }

                @Override
                public List<Digest.Tightness> ladder() {
                    return LADDER;
                }

                @Override
                public int rungs(int span) {
                    return span >= 8 ? 4 : 7;
                }

                @Override
                public boolean holds(Digest candidate) {
                    return candidate.levels() <= levels() && layOut(candidate).width() <= size.width();
                }
            });
            known = new Placed(size, folds, digest, layOut(digest));
            latest = known;
        }
        return known;
    }

    private TreeLayout layOut(Digest digest) {
        List<Digest.Item> items = digest.items();
        int[] parents = new int[items.size()];
        int[] leaning = new int[items.size()];
        double[] widths = new double[items.size()];
        double[] hanging = new double[items.size()];
        for (int i = 0; i < items.size(); i++) {
            Digest.Item item = items.get(i);
            parents[i] = item.parent();
            leaning[i] = -1;
            if (i > 0 && digest.isKept(item.node())) {
                leaning[item.parent()] = i;
            }
            widths[i] = switch (item.kind()) {
                case NODE, FOLDED -> tree.width(item.node(), digest.from());
                case OLDER, TOKENS, LATER, LEVELS -> NodeStyle.width(item.text());
            };
            hanging[i] = item.kind() == Digest.Kind.FOLDED ? textWidth(item) + 4 : 0;
        }
        return TreeLayout.tucked(
                new TreeShape(parents),
                widths,
                hanging,
                index -> leaning[index],
                digest.tightness().lean(),
                false);
    }

    private void addFigures(Digest.Item item, int step, Point centre, List<Figure> figures) {
        int node = item.node();
        Rect box = Rect.around(centre.x(), centre.y(), NodeStyle.width(item.text()), NodeStyle.HEIGHT);
        switch (item.kind()) {
            case NODE -> {
                figures.add(node(node, step, centre));
                handle(tree, node, step, centre).ifPresent(figures::add);
            }
            case FOLDED -> {
                figures.add(node(node, step, centre));
                figures.add(triangle(item, new Point(centre.x(), box.bottom())));
            }
            case OLDER -> figures.add(older(item, box));
            case TOKENS -> {
                Figure tokens = Figure.of("tokens", node, box, NodeStyle.MATCHED.shapes(item.text(), true, centre));
                figures.add(tree.look(item.last(), step)
                        .link()
                        .map(tokens::linked)
                        .orElse(tokens)
                        .from(new Figure.Key("node", node)));
            }
            case LATER ->
                figures.add(Figure.of("later", node, box, NodeStyle.AWAITED.shapes(item.text(), true, centre)));
            case LEVELS ->
                figures.add(Figure.of(
                        "levels",
                        0,
                        box,
                        IntStream.of(-1, 0, 1)
                                .mapToObj(dot -> new Shape.Box(
                                        Rect.around(centre.x(), centre.y() + 7 * dot, 4, 4),
                                        2,
                                        Ink.NONTERMINAL,
                                        Stroke.NONE))
                                .toList()));
        }
    }

    /** A node that is unfolded comes out of its parent's triangle. */
    private Figure node(int node, int step, Point centre) {
        return tree.look(node, step)
                .figure(node, centre, false)
                .from(new Figure.Key("triangle", tree.shape().parent(node)));
    }

    private Figure triangle(Digest.Item item, Point tip) {
        boolean hasError = tree.hasError(item.node(), item.last());
        Ink ink = hasError ? Ink.ERROR : Ink.TERMINAL;
        Rect bounds = new Rect(tip.x() - textWidth(item) / 2, tip.y(), textWidth(item), HANG);
        List<Shape> shapes = new ArrayList<>(List.of(new Shape.Triangle(
                new Rect(bounds.x(), bounds.y(), bounds.width(), TRIANGLE),
                hasError ? Ink.ERROR_FILL : Ink.TERMINAL_FILL,
                Stroke.solid(ink, hasError ? 2 : 1))));
        shapes.addAll(StyledText.code(item.text(), ink).centredAt(tip.x(), tip.y() + TRIANGLE + 9, View.TEXT));
        return Figure.of("triangle", item.node(), bounds, shapes).linked(Link.folding(item.node(), true));
    }

    /** A pile of cards, and no triangle, which would be read as one subtree. */
    private Figure older(Digest.Item item, Rect box) {
        Ink ink = tree.hasError(item.node(), item.last()) ? Ink.ERROR : Ink.TERMINAL;
        List<Shape> shapes = new ArrayList<>();
        for (int behind = 2; behind >= 0; behind--) {
            Rect card = new Rect(box.x() + 4 - 2 * behind, box.y() + 4 - 2 * behind, box.width() - 4, box.height() - 4);
            shapes.add(new Shape.Box(card, 3, Ink.PAPER, Stroke.solid(ink == Ink.ERROR ? ink : Ink.EDGE, 0.9)));
        }
        shapes.addAll(StyledText.code(item.text(), ink).centredAt(box.centreX() + 2, box.centreY() + 2, View.TEXT));
        return Figure.of("older", item.node(), box, shapes)
                .linked(Link.folding(item.last(), true).withHint("Earlier children; a click unfolds the last"));
    }

    private Figure edge(Digest.Item item, int step, Point parent, Point child) {
        NodeStyle style = switch (item.kind()) {
            case NODE, FOLDED -> tree.look(item.node(), step).style();
            case OLDER, TOKENS -> NodeStyle.MATCHED;
            case LATER -> NodeStyle.AWAITED;
            case LEVELS -> NodeStyle.OPEN;
        };
        double fromY = parent.y() + NodeStyle.HEIGHT / 2;
        double toY = child.y() - NodeStyle.HEIGHT / 2;
        return Figure.of(
                        "edge",
                        tree.slot(item.node(), step),
                        new Rect(parent.x(), fromY, 0, 0),
                        List.of(new Shape.Line(parent.x(), fromY, child.x(), toY, style.edge())))
                .entering(Figure.Entrance.GROW);
    }

    private static double textWidth(Digest.Item item) {
        return Math.max(NodeStyle.HEIGHT, Typeface.MONO.width(item.text(), View.TEXT));
    }
}
