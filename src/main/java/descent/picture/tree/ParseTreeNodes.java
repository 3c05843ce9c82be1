package descent.picture.tree;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;
import descent.parser.trace.TreeNode;
import descent.picture.PreorderNode;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Cancellation;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The parse tree of a run: open calls stand out, and children that are awaited are ghosts. */
final class ParseTreeNodes implements GrowingTree {
    private final Trace trace;
    private final StyledSpelling spelling;
    /** For each drawn node, the trace's; an ε has the one above it. */
    private final List<TreeNode> nodes = new ArrayList<>();

    private final BitSet empties = new BitSet();
    private final BitSet errors = new BitSet();
    /** For each node that was pushed, the step that decides the last group in brackets before it in its rule. */
    private final int[] clearAt;

    private final int[] drawnAs;
    private final TreeShape shape;
    private final Yield leaves;
    private final Map<Symbol, String> names = new ConcurrentHashMap<>();

    ParseTreeNodes(Trace trace, StyledSpelling spelling) {
        this.trace = trace;
        this.spelling = spelling;
        List<TreeNode> tree = trace.writtenTree().nodes();
        drawnAs = new int[tree.size()];
        clearAt = new int[trace.nodes().size()];
        holdBackWhatFollowsGroups();
        IntStream.Builder parents = IntStream.builder();
        for (TreeNode node : tree) {
            Cancellation.check();
            drawnAs[node.index()] = nodes.size();
            if (Math.min(node.call().failedAt(), node.call().abandonedAt()) != StackNode.NEVER) {
                errors.set(nodes.size());
            }
            nodes.add(node);
            parents.add(node.parent().map(parent -> drawnAs[parent.index()]).orElse(-1));
            if (node.derivesEmpty()) {
                empties.set(nodes.size());
                nodes.add(node);
                parents.add(drawnAs[node.index()]);
            }
        }
        shape = new TreeShape(parents.build().toArray());
        leaves = new Yield(
                shape,
                this::isEverMatched,
                this::text,
                (left, right) -> token(left).offset() + token(left).text().length()
                        == token(right).offset());
    }

    /** In {@code sum ( "<" | ">" ) sum}, the two sums would otherwise stand side by side until the sign is chosen. */
    private void holdBackWhatFollowsGroups() {
        Grammar grammar = trace.parser().grammar();
        for (StackNode node : trace.nodes()) {
            if (!node.isBottom() && node.below().parent().equals(node.parent())) {

                boolean mustOccur = grammar.isHelper(node.symbol(), Helper.Kind.GROUP)
                        || grammar.isHelper(node.symbol(), Helper.Kind.REPEAT);
                int next = node.below().index();
                clearAt[next] = Math.max(clearAt[next], mustOccur ? node.decidedAt() : clearAt[node.index()]);
            }
        }
    }

    @Override
    public TreeShape shape() {
        return shape;
    }

    @Override
    public Look look(int node, int step) {
        StackNode call = call(node);
        NodeStyle style = style(node, trace.at(step));
        if (empties.get(node)) {
            Link link = Link.to(new HoverTarget(call.symbol(), Integer.MAX_VALUE - node, -1), appearsAt(node));
            return new Look(
                    spelling.empty().plain(), style, false, StyledText.EMPTY, StyledText.EMPTY, Optional.of(link));
        }
        boolean isMatched = style == NodeStyle.MATCHED || style == NodeStyle.JUST_MATCHED;
        String label = isMatched ? text(node) : name(node);
        return new Look(
                label,
                style,
                isToken(node),
                label.equals(name(node)) ? StyledText.EMPTY : StyledText.code(name(node), Ink.MUTED),
                StyledText.EMPTY,
                Optional.of(Link.to(
                        HoverTarget.of(call), nodes.get(node).isRound() ? appearsAt(node) : trace.stepOf(call))));
    }

    @Override
    public double width(int node, int from) {
        if (empties.get(node)) {
            return View.TEXT;
        }
        boolean isMatched = isEverMatched(node) && call(node).finishedAt() <= from && !errors.get(node);
        return Math.max(
                isMatched ? 0 : NodeStyle.width(name(node)), isEverMatched(node) ? NodeStyle.width(text(node)) : 0);
    }

    @Override
    public double captionWidth(int node) {
        return isEverMatched(node) && !text(node).equals(name(node)) ? Typeface.MONO.width(name(node), View.TEXT) : 0;
    }

    @Override
    public int placedAt(int node) {
        // ε appears with the step that chose it, which is the last before its node is complete.
        return empties.get(node)
                ? nodes.get(node).finishedAt() - 1
                : nodes.get(node).appearsAt();
    }

    @Override
    public int appearsAt(int node) {
        StackNode call = call(node);
        int touched = Math.min(call.reachedAt(), Math.min(call.failedAt(), call.abandonedAt()));
        return Math.max(placedAt(node), Math.min(clearAt[call.index()], touched));
    }

    @Override
    public int endsAt(int node) {
        int finished = nodes.get(node).finishedAt();
        return call(node).isCalled() ? finished : Math.min(finished, call(node).abandonedAt());
    }

    @Override
    public int focus(int step) {
        ParserState state = trace.at(step);
        StackNode current =
                state.step().map(Step::node).filter(StackNode::isInTree).orElse(state.frame());
        return drawnAs[
                trace.writtenTree()
                        .of(current.isEntry() ? trace.root() : current, step)
                        .index()];
    }

    @Override
    public String summary(int first, int last, int characters) {
        String text = leaves.of(first, last, characters);
        return !text.isEmpty()
                ? text
                : hasError(first, last) ? "…" : spelling.empty().plain();
    }

    @Override
    public boolean hasError(int first, int last) {
        int error = errors.nextSetBit(first);
        return error >= 0 && error < shape.end(last);
    }

    @Override
    public int highest(int node, int step) {
        return empties.get(node)
                ? node
                : drawnAs[trace.writtenTree().of(call(node), step).index()];
    }

    @Override
    public int slotAt(int node) {
        return empties.get(node) ? appearsAt(node) : call(node).awaitedAt();
    }

    @Override
    public List<PreorderNode> preorderNodes(int step) {
        List<PreorderNode> shown = new ArrayList<>();
        // Rounds that are yet to come take no level.
        int[] childDepths = new int[nodes.size()];
        for (int i = 0; i < nodes.size(); i++) {
            childDepths[i] = i == 0 ? 0 : childDepths[shape.parent(i)];
            if (appearsAt(i) <= step) {
                shown.add(preorderNode(i, childDepths[i]++, trace.at(step)));
            }
        }
        return shown;
    }

    private PreorderNode preorderNode(int node, int depth, ParserState now) {
        return switch (style(node, now)) {
            case MATCHED, JUST_MATCHED ->
                new PreorderNode(depth, Prose.visible(token(node).text()), PreorderNode.Kind.TOKEN);
            case EMPTY -> new PreorderNode(depth, spelling.empty().plain(), PreorderNode.Kind.EMPTY);
            case AWAITED -> new PreorderNode(depth, name(node), PreorderNode.Kind.AWAITED);
            case OPEN, RUNNING, RETURNED, FAILING ->
                new PreorderNode(
                        depth, name(node), isToken(node) ? PreorderNode.Kind.AWAITED : PreorderNode.Kind.BRANCH);
        };
    }

    private NodeStyle style(int index, ParserState now) {
        if (empties.get(index)) {
            return NodeStyle.EMPTY;
        }
        StackNode node = call(index);
        TreeNode tree = nodes.get(index);
        int step = now.number();
        boolean isUndone = now.step().orElse(null) instanceof Step.Fail fail && node.awaitedAt() >= fail.undoneFrom();
        boolean hasFailed =
                node.failedAt() <= step && tree.appearsAt() <= node.failedAt() && node.failedAt() < tree.outgrownAt();
        if (isUndone || hasFailed || node.abandonedAt() <= step) {
            return NodeStyle.FAILING;
        }
        if (tree.outgrownAt() <= step) {
            return NodeStyle.RETURNED;
        }
        if (node.reachedAt() > step) {
            return NodeStyle.AWAITED;
        }
        if (isToken(index)) {
            return node.finishedAt() == step
                    ? NodeStyle.JUST_MATCHED
                    : node.finishedAt() < step ? NodeStyle.MATCHED : NodeStyle.FAILING;
        }
        if (node.equals(now.frame())) {
            return now.isFailing() && trace.step(step).node().symbol() instanceof Nonterminal
                    ? NodeStyle.FAILING
                    : NodeStyle.RUNNING;
        }
        return node.finishedAt() <= step ? NodeStyle.RETURNED : NodeStyle.OPEN;
    }

    /** The token, or the call that builds it. */
    private StackNode call(int node) {
        return nodes.get(node).call();
    }

    private boolean isToken(int node) {
        return call(node).symbol() instanceof Terminal;
    }

    private boolean isEverMatched(int node) {
        return isToken(node) && call(node).finishedAt() != StackNode.NEVER;
    }

    private Token token(int leaf) {
        return call(leaf).token().orElseThrow();
    }

    private String text(int leaf) {
        return spelling.text(token(leaf));
    }

    private String name(int node) {
        return names.computeIfAbsent(
                call(node).symbol(), symbol -> spelling.symbol(symbol).plain());
    }
}
