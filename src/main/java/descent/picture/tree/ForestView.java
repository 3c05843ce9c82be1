package descent.picture.tree;

import descent.analysis.language.ParseTree;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.picture.PreorderNode;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Typeface;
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

    /** A tree with its caption. One with no nodes is a message. */
    public record CaptionedTree(String caption, List<PreorderNode> preorderNodes) {}

    private final List<CaptionedTree> captionedTrees;
    private final Picture picture;
    private final Size size;

    public ForestView(List<CaptionedTree> captionedTrees) {
        this.captionedTrees = captionedTrees;
        List<Figure> figures = new ArrayList<>();
        double left = MARGIN;
        double height = 0;
        for (CaptionedTree captioned : captionedTrees) {
            Size used = captioned.preorderNodes().isEmpty()
                    ? message(captioned.caption(), left, figures)
                    : tree(captioned, left, figures);
            left += used.width() + 3 * MARGIN;
            height = Math.max(height, used.height());
        }
        picture = new Picture(figures);
        size = new Size(left - 2 * MARGIN, height + MARGIN);
    }

    public static ForestView saying(String message) {
        return new ForestView(List.of(new CaptionedTree(message, List.of())));
    }

    /** In preorder, with the nonterminals that {@code isInlined} accepts left out; empty if the tree is too large to show. */
    public static List<PreorderNode> preorderNodes(
            ParseTree root, Iterator<String> tokenTexts, Predicate<Symbol> isInlined, StyledSpelling spelling) {
        List<PreorderNode> preorderNodes = new ArrayList<>();
        Deque<Map.Entry<ParseTree, Integer>> todo = new ArrayDeque<>(List.of(Map.entry(root, 0)));
        for (int visits = 0; !todo.isEmpty(); visits++) {
            if (visits > MOST_NODES) {
                return List.of();
            }
            ParseTree tree = todo.element().getKey();
            int depth = todo.pop().getValue();
            boolean isShown = !isInlined.test(tree.symbol());
            if (isShown) {
                preorderNodes.add(
                        tree.symbol() instanceof Terminal
                                ? new PreorderNode(depth, tokenTexts.next(), PreorderNode.Kind.TOKEN)
                                : new PreorderNode(depth, tree.symbol().name(), PreorderNode.Kind.BRANCH));
            }
            for (int i = tree.children().size() - 1; i >= 0; i--) {
                todo.push(Map.entry(tree.children().get(i), depth + (isShown ? 1 : 0)));
            }
        }
        for (int i = preorderNodes.size() - 1; i >= 0; i--) {
            PreorderNode preorderNode = preorderNodes.get(i);
            if (preorderNode.kind() == PreorderNode.Kind.BRANCH
                    && (i + 1 == preorderNodes.size()
                            || preorderNodes.get(i + 1).depth() <= preorderNode.depth())) {
                preorderNodes.add(
                        i + 1,
                        new PreorderNode(
                                preorderNode.depth() + 1, spelling.empty().plain(), PreorderNode.Kind.EMPTY));
            }
        }
        return preorderNodes;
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
    public List<PreorderNode> preorderNodes(int step) {
        Stream<PreorderNode> trees = captionedTrees.stream()
                .flatMap(captioned -> Stream.concat(
                        Stream.of(new PreorderNode(1, captioned.caption(), PreorderNode.Kind.EMPTY)),
                        captioned.preorderNodes().stream()
                                .map(preorderNode -> new PreorderNode(
                                        preorderNode.depth() + 2, preorderNode.label(), preorderNode.kind()))));
        return Stream.concat(Stream.of(new PreorderNode(0, "", PreorderNode.Kind.EMPTY)), trees)
                .toList();
    }

    private static Size message(String text, double left, List<Figure> figures) {
        List<StyledText> lines = StyledText.of(text, Ink.MUTED, Typeface.SANS).wrapped(MESSAGE_WIDTH, SIZE);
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

    private static Size tree(CaptionedTree captioned, double left, List<Figure> figures) {
        List<PreorderNode> preorderNodes = captioned.preorderNodes();
        TreeLayout layout = TreeLayout.of(preorderNodes, TreeNodeStyle::width);
        StyledText caption = StyledText.of(captioned.caption(), Ink.TEXT, Typeface.SANS_BOLD);
        double width = Math.max(layout.width(), caption.width(SIZE));
        double offset = left + (width - layout.width()) / 2;
        figures.add(Figure.of(
                "caption",
                figures.size(),
                new Rect(left, 0, width, CAPTION),
                caption.centredAt(left + width / 2, CAPTION / 2 + 2, SIZE)));
        for (int i = 0; i < preorderNodes.size(); i++) {
            Point centre = new Point(
                    offset + layout.centre(i),
                    CAPTION
                            + TreeNodeStyle.HEIGHT / 2
                            + 4
                            + preorderNodes.get(i).depth() * LEVEL);
            List<Shape> shapes = new ArrayList<>(TreeNodeStyle.finished(preorderNodes.get(i), centre));
            if (i > 0) {
                shapes.add(
                        0,
                        new Shape.Line(
                                offset + layout.centre(layout.parent(i)),
                                centre.y() - LEVEL + TreeNodeStyle.HEIGHT / 2,
                                centre.x(),
                                centre.y() - TreeNodeStyle.HEIGHT / 2,
                                Stroke.solid(Ink.EDGE, 1.2)));
            }
            figures.add(Figure.of(
                    "node",
                    figures.size(),
                    Rect.around(centre.x(), centre.y(), layout.width(i), TreeNodeStyle.HEIGHT),
                    shapes));
        }
        return new Size(width, CAPTION + (layout.levelCount() - 1) * LEVEL + TreeNodeStyle.HEIGHT);
    }
}
