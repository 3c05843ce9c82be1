package descent.picture.parse;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Moment;
import descent.parser.Node;
import descent.parser.Step;
import descent.parser.Trace;
import descent.parser.TreeNode;
import descent.picture.Spelling;
import descent.picture.Twig;
import descent.picture.View;
import descent.picture.drawing.Face;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Phrase;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Subject;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How each node of the parse tree looks at a step. Calls are round and tokens square, so colour is never the only sign. */
final class TreeLook {
    static final double HEIGHT = 26;
    static final double CAPTION = 17;
    private static final double SIZE = 15;

    /** A node of the drawn tree: one of the trace's, or the ε under it. */
    record Knot(TreeNode tree, boolean isEmpty) {
        /** The token, or the call that builds it. */
        Node node() {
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
    private final Spelling spelling;
    private final Map<Symbol, Double> nameWidths = new HashMap<>();

    TreeLook(Trace trace, Spelling spelling) {
        this.trace = trace;
        this.spelling = spelling;
    }

    /** Room for the widest that the node will be at any step. */
    double width(Knot knot) {
        if (knot.isEmpty()) {
            return SIZE;
        }
        double name = nameWidths.computeIfAbsent(
                knot.node().symbol(),
                symbol -> Math.max(
                        boxWidth(spelling.brief(symbol)),
                        spelling.symbol(symbol).width(View.SMALL)));
        return knot.isToken() && knot.node().finishedAt() != Node.NEVER
                ? Math.max(name, boxWidth(text(knot.node())))
                : name;
    }

    Stroke edge(Knot knot, Moment moment) {
        return switch (state(knot, moment)) {
            case AWAITED -> Stroke.dashed(Ink.EDGE);
            case OPEN, RUNNING -> Stroke.solid(Ink.NONTERMINAL, 3);
            case FAILING -> Stroke.solid(Ink.ERROR, 3);
            case RETURNED, JUST_MATCHED, MATCHED, EMPTY -> Stroke.solid(Ink.EDGE, 1.2);
        };
    }

    Figure figure(int index, Knot knot, Point centre, Moment moment) {
        Node node = knot.node();
        State state = state(knot, moment);
        boolean isMatched = state == State.MATCHED || state == State.JUST_MATCHED;
        Phrase label = knot.isEmpty() ? spelling.empty() : isMatched ? text(node) : spelling.brief(node.symbol());
        Rect box = Rect.around(centre.x(), centre.y(), boxWidth(label), HEIGHT);
        List<Shape> shapes = shapes(label, state, knot.isToken(), centre);
        Phrase type = spelling.symbol(node.symbol());
        if (isMatched && !type.plain().equals(label.plain())) {
            shapes.addAll(type.inked(Ink.MUTED).centredAt(centre.x(), box.bottom() + CAPTION / 2 + 1, View.SMALL));
        }
        Figure figure = Figure.of("node", index, box, shapes);
        return figure.linked(
                knot.isEmpty()
                        ? Link.to(new Subject(node.symbol(), Integer.MAX_VALUE - index, -1), knot.appearsAt())
                        : link(knot));
    }

    Twig twig(Knot knot, int depth, Moment moment) {
        Node node = knot.node();
        State state = state(knot, moment);
        if (state == State.MATCHED || state == State.JUST_MATCHED) {
            return new Twig(depth, Prose.visible(node.token().orElseThrow().text()), Twig.Kind.TOKEN);
        }
        return knot.isEmpty()
                ? new Twig(depth, spelling.empty().plain(), Twig.Kind.EMPTY)
                : new Twig(
                        depth,
                        spelling.brief(node.symbol()).plain(),
                        state == State.AWAITED || knot.isToken() ? Twig.Kind.AWAITED : Twig.Kind.BRANCH);
    }

    /** For a tree seen from so far that only colour tells; the dot is at least that large. */
    Figure dot(int index, Knot knot, Point centre, Moment moment, double least) {
        State state = state(knot, moment);
        double size =
                Math.max(HEIGHT * 0.7, state == State.RUNNING || state == State.FAILING ? 2.5 * least : 0.8 * least);
        Rect box = Rect.around(centre.x(), centre.y(), size, size);
        Ink ink = state == State.AWAITED || state == State.EMPTY ? Ink.BORDER : state.text;
        return Figure.of("node", index, box, List.of(new Shape.Box(box, 0, ink, Stroke.NONE)))
                .linked(link(knot));
    }

    static double width(Twig twig) {
        return twig.kind() == Twig.Kind.EMPTY
                ? Face.MONO.width(twig.label(), SIZE) + 6
                : boxWidth(Phrase.code(twig.label()));
    }

    /** A node of a tree that is not being built. */
    static List<Shape> finished(Twig twig, Point centre) {
        State state = switch (twig.kind()) {
            case BRANCH -> State.RETURNED;
            case TOKEN -> State.MATCHED;
            case EMPTY -> State.EMPTY;
            case AWAITED -> State.AWAITED;
        };
        return shapes(Phrase.code(twig.label()), state, twig.kind() == Twig.Kind.TOKEN, centre);
    }

    private static List<Shape> shapes(Phrase label, State state, boolean isSquare, Point centre) {
        Rect box = Rect.around(centre.x(), centre.y(), boxWidth(label), HEIGHT);
        List<Shape> shapes =
                new ArrayList<>(List.of(new Shape.Box(box, isSquare ? 4 : HEIGHT / 2, state.fill, state.outline)));
        shapes.addAll(label.inked(state.text)
                .bold()
                .centredAt(centre.x(), centre.y() - (state == State.EMPTY ? 5 : 0), SIZE));
        return shapes;
    }

    private Link link(Knot knot) {
        return Link.to(Subject.of(knot.node()), knot.tree().isRound() ? knot.appearsAt() : trace.stepOf(knot.node()));
    }

    private State state(Knot knot, Moment moment) {
        Node node = knot.node();
        int step = moment.number();
        if (knot.isEmpty()) {
            return State.EMPTY;
        }
        boolean isUndone =
                moment.step().orElse(null) instanceof Step.Fail fail && node.awaitedAt() >= fail.undoneFrom();
        TreeNode tree = knot.tree();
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
        if (knot.isToken()) {
            return node.finishedAt() == step
                    ? State.JUST_MATCHED
                    : node.finishedAt() < step ? State.MATCHED : State.FAILING;
        }
        if (node.equals(moment.frame())) {
            return moment.isFailing() && trace.step(step).node().symbol() instanceof Nonterminal
                    ? State.FAILING
                    : State.RUNNING;
        }
        return node.finishedAt() <= step ? State.RETURNED : State.OPEN;
    }

    private Phrase text(Node leaf) {
        return Phrase.code(spelling.text(leaf.token().orElseThrow()));
    }

    private static double boxWidth(Phrase label) {
        return Math.max(HEIGHT, label.width(SIZE) + 13);
    }
}
