package descent.picture.tree;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.parser.trace.TreeNode;
import descent.picture.PreorderNode;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How each node of the parse tree looks at a step. Calls are round and tokens square, so colour is never the only sign. */
final class TreeNodeStyle {
    static final double HEIGHT = 26;
    static final double CAPTION = 17;
    private static final double SIZE = 15;

    /** A node of the drawn tree: one of the trace's, or the ε under it. */
    record ShownNode(TreeNode tree, boolean isEmpty) {
        /** The token, or the call that builds it. */
        StackNode node() {
            return tree.call();
        }

        /** ε appears with the step that chose it, which is the last before its node is complete. */
        int appearsAt() {
            return isEmpty ? tree.finishedAt() - 1 : tree.appearsAt();
        }

        /** 0 for the root. */
        int depth() {
            return tree.depth() - (isEmpty ? 0 : 1);
        }

        boolean isToken() {
            return tree.symbol() instanceof Terminal;
        }
    }

    private enum State {
        AWAITED(Ink.PAPER, Stroke.dashed(Ink.EDGE), Ink.MUTED),
        OPEN(Ink.NONTERMINAL_FILL, Stroke.solid(Ink.NONTERMINAL, 2), Ink.NONTERMINAL),
        RUNNING(Ink.NOW_FILL, Stroke.solid(Ink.NOW, 2.8), Ink.NOW),
        RETURNED(Ink.PAPER, Stroke.solid(Ink.NONTERMINAL, 1.2), Ink.NONTERMINAL),
        JUST_MATCHED(Ink.TERMINAL_FILL, Stroke.solid(Ink.TERMINAL, 2.8), Ink.TERMINAL),
        MATCHED(Ink.TERMINAL_FILL, Stroke.solid(Ink.TERMINAL, 1.2), Ink.TERMINAL),
        FAILING(Ink.ERROR_FILL, Stroke.solid(Ink.ERROR, 2.8), Ink.ERROR),
        EMPTY(Ink.NONE, Stroke.NONE, Ink.MUTED);

        final Ink fill;

        @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and two numbers.
        final Stroke outline;

        final Ink text;

        State(Ink fill, Stroke outline, Ink text) {
            this.fill = fill;
            this.outline = outline;
            this.text = text;
        }
    }

    private final Trace trace;
    private final StyledSpelling spelling;
    private final Map<Symbol, Double> nameWidths = new HashMap<>();

    TreeNodeStyle(Trace trace, StyledSpelling spelling) {
        this.trace = trace;
        this.spelling = spelling;
    }

    /** Room for the widest that the node will be at any step. */
    double width(ShownNode shownNode) {
        if (shownNode.isEmpty()) {
            return SIZE;
        }
        double name = nameWidths.computeIfAbsent(
                shownNode.node().symbol(),
                symbol -> Math.max(
                        boxWidth(spelling.brief(symbol)),
                        spelling.symbol(symbol).width(View.SMALL)));
        return shownNode.isToken() && shownNode.node().finishedAt() != StackNode.NEVER
                ? Math.max(name, boxWidth(text(shownNode.node())))
                : name;
    }

    Stroke edge(ShownNode shownNode, ParserState now) {
        return switch (state(shownNode, now)) {
            case AWAITED -> Stroke.dashed(Ink.EDGE);
            case OPEN, RUNNING -> Stroke.solid(Ink.NONTERMINAL, 3);
            case FAILING -> Stroke.solid(Ink.ERROR, 3);
            case RETURNED, JUST_MATCHED, MATCHED, EMPTY -> Stroke.solid(Ink.EDGE, 1.2);
        };
    }

    Figure figure(int index, ShownNode shownNode, Point centre, ParserState now) {
        StackNode node = shownNode.node();
        State state = state(shownNode, now);
        boolean isMatched = state == State.MATCHED || state == State.JUST_MATCHED;
        StyledText label =
                shownNode.isEmpty() ? spelling.empty() : isMatched ? text(node) : spelling.brief(node.symbol());
        Rect box = Rect.around(centre.x(), centre.y(), boxWidth(label), HEIGHT);
        List<Shape> shapes = shapes(label, state, shownNode.isToken(), centre);
        StyledText type = spelling.symbol(node.symbol());
        if (isMatched && !type.plain().equals(label.plain())) {
            shapes.addAll(type.inked(Ink.MUTED).centredAt(centre.x(), box.bottom() + CAPTION / 2 + 1, View.SMALL));
        }
        Figure figure = Figure.of("node", index, box, shapes);
        return figure.linked(
                shownNode.isEmpty()
                        ? Link.to(new HoverTarget(node.symbol(), Integer.MAX_VALUE - index, -1), shownNode.appearsAt())
                        : link(shownNode));
    }

    PreorderNode preorderNode(ShownNode shownNode, int depth, ParserState now) {
        StackNode node = shownNode.node();
        State state = state(shownNode, now);
        if (state == State.MATCHED || state == State.JUST_MATCHED) {
            return new PreorderNode(
                    depth, Prose.visible(node.token().orElseThrow().text()), PreorderNode.Kind.TOKEN);
        }
        return shownNode.isEmpty()
                ? new PreorderNode(depth, spelling.empty().plain(), PreorderNode.Kind.EMPTY)
                : new PreorderNode(
                        depth,
                        spelling.brief(node.symbol()).plain(),
                        state == State.AWAITED || shownNode.isToken()
                                ? PreorderNode.Kind.AWAITED
                                : PreorderNode.Kind.BRANCH);
    }

    /** For a tree seen from so far that only colour tells; the dot is at least that large. */
    Figure dot(int index, ShownNode shownNode, Point centre, ParserState now, double least) {
        State state = state(shownNode, now);
        double size =
                Math.max(HEIGHT * 0.7, state == State.RUNNING || state == State.FAILING ? 2.5 * least : 0.8 * least);
        Rect box = Rect.around(centre.x(), centre.y(), size, size);
        Ink ink = state == State.AWAITED || state == State.EMPTY ? Ink.BORDER : state.text;
        return Figure.of("node", index, box, List.of(new Shape.Box(box, 0, ink, Stroke.NONE)))
                .linked(link(shownNode));
    }

    static double width(PreorderNode preorderNode) {
        return preorderNode.kind() == PreorderNode.Kind.EMPTY
                ? Typeface.MONO.width(preorderNode.label(), SIZE) + 6
                : boxWidth(StyledText.code(preorderNode.label()));
    }

    /** A node of a tree that is not being built. */
    static List<Shape> finished(PreorderNode preorderNode, Point centre) {
        State state = switch (preorderNode.kind()) {
            case BRANCH -> State.RETURNED;
            case TOKEN -> State.MATCHED;
            case EMPTY -> State.EMPTY;
            case AWAITED -> State.AWAITED;
        };
        return shapes(
                StyledText.code(preorderNode.label()), state, preorderNode.kind() == PreorderNode.Kind.TOKEN, centre);
    }

    private static List<Shape> shapes(StyledText label, State state, boolean isSquare, Point centre) {
        Rect box = Rect.around(centre.x(), centre.y(), boxWidth(label), HEIGHT);
        List<Shape> shapes =
                new ArrayList<>(List.of(new Shape.Box(box, isSquare ? 4 : HEIGHT / 2, state.fill, state.outline)));
        shapes.addAll(label.inked(state.text)
                .bold()
                .centredAt(centre.x(), centre.y() - (state == State.EMPTY ? 5 : 0), SIZE));
        return shapes;
    }

    private Link link(ShownNode shownNode) {
        return Link.to(
                HoverTarget.of(shownNode.node()),
                shownNode.tree().isRound() ? shownNode.appearsAt() : trace.stepOf(shownNode.node()));
    }

    private State state(ShownNode shownNode, ParserState now) {
        StackNode node = shownNode.node();
        int step = now.number();
        if (shownNode.isEmpty()) {
            return State.EMPTY;
        }
        boolean isUndone = now.step().orElse(null) instanceof Step.Fail fail && node.awaitedAt() >= fail.undoneFrom();
        TreeNode tree = shownNode.tree();
        boolean hasFailed =
                node.failedAt() <= step && tree.appearsAt() <= node.failedAt() && node.failedAt() < tree.outgrownAt();
        if (isUndone || hasFailed || node.abandonedAt() <= step) {
            return State.FAILING;
        }
        if (tree.outgrownAt() <= step) {
            return State.RETURNED;
        }
        if (node.reachedAt() > step) {
            return State.AWAITED;
        }
        if (shownNode.isToken()) {
            return node.finishedAt() == step
                    ? State.JUST_MATCHED
                    : node.finishedAt() < step ? State.MATCHED : State.FAILING;
        }
        if (node.equals(now.frame())) {
            return now.isFailing() && trace.step(step).node().symbol() instanceof Nonterminal
                    ? State.FAILING
                    : State.RUNNING;
        }
        return node.finishedAt() <= step ? State.RETURNED : State.OPEN;
    }

    private StyledText text(StackNode leaf) {
        return StyledText.code(spelling.text(leaf.token().orElseThrow()));
    }

    private static double boxWidth(StyledText label) {
        return Math.max(HEIGHT, label.width(SIZE) + 13);
    }
}
