package descent.picture.parse;

import descent.analysis.ParseTree;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.picture.Spelling;
import descent.picture.Twig;
import descent.picture.View;
import descent.picture.drawing.Face;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Viewport;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finished trees side by side, each under its caption; or a message in their place. */
public final class ForestView implements View {
    static final int MOST_NODES = 3000;

    private static final double SIZE = 15;
    private static final double MARGIN = 14;
    private static final double LEVEL = 42;
    private static final double CAPTION = 26;
    private static final double MESSAGE_WIDTH = 420;

    /** A tree with its caption. One with no twigs is a message. */
    public record Exhibit(String caption, List<Twig> twigs) {}

    private final List<Exhibit> exhibits;
    private final Picture picture;
    private final Size size;

    public ForestView(List<Exhibit> exhibits) {
        this.exhibits = exhibits;
        List<Figure> figures = new ArrayList<>();
        double left = MARGIN;
        double height = 0;
        for (Exhibit exhibit : exhibits) {
            Size used = exhibit.twigs().isEmpty()
                    ? message(exhibit.caption(), left, figures)
                    : tree(exhibit, left, figures);
            left += used.width() + 3 * MARGIN;
            height = Math.max(height, used.height());
        }
        picture = new Picture(figures);
        size = new Size(left - 2 * MARGIN, height + MARGIN);
    }

    public static ForestView saying(String message) {
        return new ForestView(List.of(new Exhibit(message, List.of())));
    }

    /** In preorder, with the nonterminals that {@code isInlined} accepts left out; empty if the tree is too large to show. */
    public static List<Twig> twigs(
            ParseTree root, Iterator<String> tokenTexts, Predicate<Symbol> isInlined, Spelling spelling) {
        List<Twig> twigs = new ArrayList<>();
        Deque<Map.Entry<ParseTree, Integer>> todo = new ArrayDeque<>(List.of(Map.entry(root, 0)));
        for (int visits = 0; !todo.isEmpty(); visits++) {
            if (visits > MOST_NODES) {
                return List.of();
            }
            ParseTree tree = todo.element().getKey();
            int depth = todo.pop().getValue();
            boolean isShown = !isInlined.test(tree.symbol());
            if (isShown) {
                twigs.add(
                        tree.symbol() instanceof Terminal
                                ? new Twig(depth, tokenTexts.next(), Twig.Kind.TOKEN)
                                : new Twig(depth, tree.symbol().name(), Twig.Kind.BRANCH));
            }
            for (int i = tree.children().size() - 1; i >= 0; i--) {
                todo.push(Map.entry(tree.children().get(i), depth + (isShown ? 1 : 0)));
            }
        }
        for (int i = twigs.size() - 1; i >= 0; i--) {
            Twig twig = twigs.get(i);
            if (twig.kind() == Twig.Kind.BRANCH
                    && (i + 1 == twigs.size() || twigs.get(i + 1).depth() <= twig.depth())) {
                twigs.add(i + 1, new Twig(twig.depth() + 1, spelling.empty().plain(), Twig.Kind.EMPTY));
            }
        }
        return twigs;
    }

    @Override
    public boolean zooms() {
        return true;
    }

    @Override
    public Size natural(int step) {
        return size;
    }

    @Override
    public Point follow(int step, Size window) {
        return new Point(Math.min(0, (size.width() - window.width()) / 2), 0);
    }

    /** It has no small text, so it can be shrunk further than other drawings and read as well. */
    @Override
    public double fit(Size window, double least, double most) {
        return View.super.fit(window, least * SMALL / SIZE, most);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return picture;
    }

    /** Text formats want one root, so the captions become nodes under an empty one. */
    @Override
    public List<Twig> twigs(int step) {
        Stream<Twig> trees = exhibits.stream()
                .flatMap(exhibit -> Stream.concat(
                        Stream.of(new Twig(1, exhibit.caption(), Twig.Kind.EMPTY)),
                        exhibit.twigs().stream().map(twig -> new Twig(twig.depth() + 2, twig.label(), twig.kind()))));
        return Stream.concat(Stream.of(new Twig(0, "", Twig.Kind.EMPTY)), trees).toList();
    }

    private static Size message(String text, double left, List<Figure> figures) {
        List<Phrase> lines = Phrase.of(text, Ink.MUTED, Face.SANS).wrapped(MESSAGE_WIDTH, SIZE);
        Rect bounds = new Rect(left, MARGIN, MESSAGE_WIDTH, lines.size() * 21.0);
        figures.add(Figure.of(
                "message",
                figures.size(),
                bounds,
                IntStream.range(0, lines.size())
                        .mapToObj(i -> lines.get(i).at(left, MARGIN + 10 + i * 21, SIZE))
                        .flatMap(List::stream)
                        .toList()));
        return new Size(MESSAGE_WIDTH, bounds.bottom());
    }

    private static Size tree(Exhibit exhibit, double left, List<Figure> figures) {
        List<Twig> twigs = exhibit.twigs();
        TreeLayout layout = TreeLayout.of(twigs, TreeLook::width);
        Phrase caption = Phrase.of(exhibit.caption(), Ink.TEXT, Face.SANS_BOLD);
        double width = Math.max(layout.width(), caption.width(SIZE));
        double offset = left + (width - layout.width()) / 2;
        figures.add(Figure.of(
                "caption",
                figures.size(),
                new Rect(left, 0, width, CAPTION),
                caption.centredAt(left + width / 2, CAPTION / 2 + 2, SIZE)));
        for (int i = 0; i < twigs.size(); i++) {
            Point centre = new Point(
                    offset + layout.centre(i),
                    CAPTION + TreeLook.HEIGHT / 2 + 4 + twigs.get(i).depth() * LEVEL);
            List<Shape> shapes = new ArrayList<>(TreeLook.finished(twigs.get(i), centre));
            if (i > 0) {
                shapes.add(
                        0,
                        new Shape.Line(
                                offset + layout.centre(layout.parent(i)),
                                centre.y() - LEVEL + TreeLook.HEIGHT / 2,
                                centre.x(),
                                centre.y() - TreeLook.HEIGHT / 2,
                                Stroke.solid(Ink.EDGE, 1.2)));
            }
            figures.add(Figure.of(
                    "node",
                    figures.size(),
                    Rect.around(centre.x(), centre.y(), layout.width(i), TreeLook.HEIGHT),
                    shapes));
        }
        return new Size(width, CAPTION + (layout.levelCount() - 1) * LEVEL + TreeLook.HEIGHT);
    }
}
