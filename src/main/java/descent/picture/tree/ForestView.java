package descent.picture.tree;

import descent.analysis.language.ParseTree;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.picture.Form;
import descent.picture.ParagraphsView;
import descent.picture.PreorderNode;
import descent.picture.Room;
import descent.picture.StyledSpelling;
import descent.picture.TreeFolds;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Viewport;
import descent.picture.fonts.Typeface;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finished trees side by side, each under its caption; or a message in their place. */
public final class ForestView implements View {
    static final int MOST_NODES = 3000;
    private static final double CAPTION = 26;
    private static final double GAP = 24;
    private static final double MESSAGE_WIDTH = 420;

    /** A tree with its caption. One with no nodes is a message. */
    public record CaptionedTree(String caption, List<PreorderNode> preorderNodes) {}

    /** What stands under a caption, and how wide. */
    private record Part(StyledText caption, View view, double width) {}

    private final List<CaptionedTree> captionedTrees;
    private final List<TreeView> trees;
    private final List<Part> whole = new ArrayList<>();

    public ForestView(List<CaptionedTree> captionedTrees) {
        this.captionedTrees = captionedTrees;
        trees = captionedTrees.stream()
                .filter(captioned -> !captioned.preorderNodes().isEmpty())
                .map(captioned -> new TreeView(new FinishedTree(captioned.preorderNodes()), 0))
                .toList();
        Iterator<TreeView> next = trees.iterator();
        for (CaptionedTree captioned : captionedTrees) {
            boolean isMessage = captioned.preorderNodes().isEmpty();
            View view = isMessage ? message(captioned.caption()) : next.next();
            StyledText caption =
                    isMessage ? StyledText.EMPTY : StyledText.of(captioned.caption(), Ink.TEXT, Typeface.SANS_BOLD);
            whole.add(new Part(
                    caption,
                    view,
                    Math.max(
                            caption.width(TEXT),
                            isMessage ? MESSAGE_WIDTH : view.natural(0).width())));
        }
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

    /** Trees that are compared have one scale, and are all whole or all folded. */
    @Override
    public Form form(Room room) {
        double free = room.width() - GAP * (whole.size() - 1);
        double height = Math.max(1, room.height() - top());
        Room even = Room.of(new Size(Math.max(1, free / whole.size()), height), room.least(), TreeFolds.NONE);
        if (trees.size() < whole.size()) {
            return joined(whole.stream().map(part -> part.view().form(even)).toList(), room);
        }
        ToDoubleFunction<TreeView> least = tree -> Math.max(
                tree.narrowestWhole(), whole.get(trees.indexOf(tree)).caption().width(TEXT));
        double needed = trees.stream().mapToDouble(least).sum();
        Function<TreeView, Room> share =
                tree -> even.resized(Math.max(1, free * least.applyAsDouble(tree) / needed), height);
        double scale = trees.stream()
                .mapToDouble(tree -> tree.wholeScale(share.apply(tree)))
                .min()
                .orElseThrow();
        return joined(
                trees.stream()
                        .map(tree -> scale >= room.least() ? tree.whole(share.apply(tree), scale) : tree.folded(even))
                        .toList(),
                room);
    }

    private Form joined(List<Form> forms, Room room) {
        double used = forms.stream().mapToDouble(form -> form.size().width()).sum() + GAP * (forms.size() - 1);
        double spare = Math.max(0, room.width() - used) / forms.size();
        List<Part> parts = IntStream.range(0, forms.size())
                .mapToObj(i -> new Part(
                        whole.get(i).caption(),
                        forms.get(i).view(),
                        forms.get(i).size().width() + spare))
                .toList();
        double height =
                forms.stream().mapToDouble(form -> form.size().height()).max().orElseThrow();
        double loss = forms.stream().mapToDouble(Form::loss).max().orElseThrow()
                + parts.stream()
                        .mapToDouble(
                                part -> Form.cut(part.width(), part.caption().width(TEXT)))
                        .sum();
        return new Form(
                new FittedDrawing(this, (step, window) -> draw(parts, height)),
                new Size(room.width(), top() + height),
                loss,
                forms.stream().allMatch(Form::isWhole));
    }

    @Override
    public boolean zooms() {
        return true;
    }

    @Override
    public Size natural(int step) {
        return new Size(
                whole.stream().mapToDouble(part -> part.width() + GAP).sum() - GAP,
                top()
                        + whole.stream()
                                .mapToDouble(part -> part.view()
                                        .extent(0, new Size(part.width(), 0))
                                        .height())
                                .max()
                                .orElseThrow());
    }

    @Override
    public Point follow(int step, Size window) {
        return new Point(Math.min(0, (natural(step).width() - window.width()) / 2), 0);
    }

    @Override
    public Picture draw(int step, Viewport viewport) {
        return draw(whole, natural(step).height() - top());
    }

    /** The trees do not answer to the pointer, and their figures get keys of their own. */
    private Picture draw(List<Part> parts, double height) {
        List<Figure> figures = new ArrayList<>();
        double left = 0;
        for (Part part : parts) {
            Rect head = new Rect(left, 0, part.width(), CAPTION);
            figures.add(Figure.of(
                    "caption", figures.size(), head, part.caption().centredAt(head.centreX(), head.centreY(), TEXT)));
            Size window = new Size(part.width(), height);
            Viewport viewport = new Viewport(Rect.of(part.view().follow(0, window), window), 1);
            for (Figure figure : part.view()
                    .draw(0, viewport)
                    .placed(viewport.onto(left, top()))
                    .figures()) {
                figures.add(Figure.of(figure.key().kind(), figures.size(), figure.bounds(), figure.shapes()));
            }
            left += part.width() + GAP;
        }
        return new Picture(figures);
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

    private double top() {
        return trees.isEmpty() ? 0 : CAPTION;
    }

    private static View message(String text) {
        return ParagraphsView.of("", List.of(ParagraphsView.Note.aside(text)));
    }
}
