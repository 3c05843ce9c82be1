package descent.parser.ast;

import descent.grammar.Helper;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The abstract syntax tree of a run. Its nodes follow from the shape of the grammar, and two inputs have the same one only if
 * they differ in layout or in brackets that group.
 */
public final class Ast {
    private final Trace trace;
    private final GrammarShape shape;
    private final RowReader reader;
    private final HeldValues held = new HeldValues();
    private final Optional<AstNode> root;

    public Ast(Trace trace) {
        this(trace, new FormTable(trace.parser()));
    }

    /** Goes through the nodes backwards, so that every child is done before its parent. One table serves all runs of a parser. */
    public Ast(Trace trace, FormTable forms) {
        this.trace = trace;
        shape = forms.shape;
        reader = new RowReader(shape, held, forms::formOf);
        Deque<Optional<SyntaxNode>> done = new ArrayDeque<>();
        for (int i = trace.nodes().size() - 1; i >= 0; i--) {
            Cancellation.check();
            StackNode node = trace.nodes().get(i);
            done.push(node.symbol() instanceof Terminal ? token(node) : rule(node, done));
        }
        root = done.element().map(reader::phrase);
    }

    /** There is none if the run stopped before its first call. */
    public Optional<AstNode> root() {
        return root;
    }

    /** The value that a call has in hand at that step. */
    public AstValue heldBy(StackNode call, int step) {
        return held.at(call, step);
    }

    /** As in {@code (- (- 3 4) 5)}.  */
    public String text() {
        return root.map(node -> node.text(Integer.MAX_VALUE)).orElse("");
    }

    private Optional<SyntaxNode> token(StackNode node) {
        return node.token().map(token -> {
            SyntaxNode leaf = new SyntaxNode(node.symbol(), List.of(), node.finishedAt(), false, null);
            String text = token.isInserted()
                    ? trace.parser().lexer().sign(token.type()).orElse(token.text())
                    : token.text();
            leaf.result = AstNode.leaf(text, node.finishedAt());
            return leaf;
        });
    }

    /** Undoes what the parser did to the rules: the rest after a shared prefix joins it, and a loop's rounds nest to the left. */
    private Optional<SyntaxNode> rule(StackNode node, Deque<Optional<SyntaxNode>> done) {
        int pushed =
                node.production().map(production -> production.body().size()).orElse(-1);
        List<SyntaxNode> children = new ArrayList<>(Math.max(0, pushed));
        for (int i = 0; i < pushed; i++) {
            done.pop().ifPresent(children::add);
        }
        if (node.isHelper() ? node.production().isEmpty() : !node.isCalled()) {
            return Optional.empty();
        }
        boolean isIncomplete = children.size() != pushed;
        Optional<SyntaxNode> suffix = removeLast(children, Helper.Kind.SUFFIX);
        suffix.ifPresent(rest -> children.addAll(rest.children));
        isIncomplete |= suffix.filter(rest -> rest.isIncomplete).isPresent();
        if (node.isHelper()) {
            return Optional.of(
                    syntaxNode(node.symbol(), children, lastStep(node, children), isIncomplete, node.owner()));
        }
        Optional<SyntaxNode> round = removeLast(children, Helper.Kind.TAIL);
        List<SyntaxNode> body = children;
        while (round.filter(next -> !next.children.isEmpty()).isPresent()) {
            body = new ArrayList<>(List.of(syntaxNode(node.symbol(), body, lastStep(node, body), isIncomplete, node)));
            body.addAll(round.orElseThrow().children);
            isIncomplete = round.orElseThrow().isIncomplete;
            round = removeLast(body, Helper.Kind.TAIL);
        }
        return Optional.of(
                syntaxNode(node.symbol(), body, Math.min(node.finishedAt(), trace.length()), isIncomplete, node));
    }

    /** Its phrases are read now, but for the rest of its own list. A helper that is to be undone leaves that to its rule. */
    private SyntaxNode syntaxNode(
            Symbol symbol, List<SyntaxNode> children, int doneAt, boolean isIncomplete, StackNode call) {
        for (SyntaxNode child : shape.analysis.grammar().indexOf(symbol) < 0 ? List.<SyntaxNode>of() : children) {
            boolean isRestOfList =
                    child.symbol.equals(symbol) && shape.list(symbol).isPresent();
            if (child.result == null && !shape.rules.isFragment(child.symbol) && !isRestOfList) {
                child.result = reader.phrase(child);
            }
        }
        return new SyntaxNode(symbol, children, doneAt, isIncomplete, call);
    }

    private static int lastStep(StackNode node, List<SyntaxNode> children) {
        return children.isEmpty() ? node.decidedAt() : children.get(children.size() - 1).doneAt;
    }

    private Optional<SyntaxNode> removeLast(List<SyntaxNode> body, Helper.Kind kind) {
        return !body.isEmpty() && trace.parser().grammar().isHelper(body.get(body.size() - 1).symbol, kind)
                ? Optional.of(body.remove(body.size() - 1))
                : Optional.empty();
    }
}
