package descent.parser.trace;

import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.source.BinarySearch;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The abstract syntax tree of a run, by conventions that need no annotations. Chains, brackets, separators and ε are
 * dropped. Operands joined by signs fold to the left, whether a loop or a nullable tail rule lists them; a rule that ends
 * in itself has one operand on the right, and so keeps its right association.
 */
public final class Ast {
    private static final String DROPPED = "()[]{},;";

    /** A node, and the step at which it is complete. Not a record, since equality and hashing would recurse. */
    public static final class Part {
        public final String label;
        public final List<Part> children;
        public final int step;
        public final AstValue value;
        private final boolean isOperator;

        private Part(String label, List<Part> children, int step, AstValue value, boolean isOperator) {
            this.label = label;
            this.children = children;
            this.step = step;
            this.value = value;
            this.isOperator = isOperator;
        }
    }

    private final Trace trace;
    private final Map<StackNode, List<Part>> stages = new HashMap<>();
    /** For each tail, the call whose operands it continues. */
    private final Map<StackNode, StackNode> tails = new HashMap<>();

    private final Optional<Part> root;

    /** Goes through the nodes backwards, so that every child is done before its parent. */
    public Ast(Trace trace) {
        this.trace = trace;
        Map<Optional<TreeNode>, Deque<Part>> pending = new HashMap<>();
        List<TreeNode> tree = trace.tree();
        for (int i = tree.size() - 1; i >= 0; i--) {
            Cancellation.check();
            TreeNode node = tree.get(i);
            Deque<Part> own = node.symbol() instanceof Terminal
                    ? leaf(node.node())
                    : reduce(
                            node.call(),
                            Objects.requireNonNullElseGet(pending.remove(Optional.of(node)), ArrayDeque::new));
            Deque<Part> later = pending.putIfAbsent(node.parent(), own);
            while (later != null && !own.isEmpty()) {
                later.addFirst(own.removeLast());
            }
        }
        tree.forEach(node -> tails.computeIfPresent(node.node(), (tail, parent) -> tails.getOrDefault(parent, parent)));
        root = Optional.ofNullable(pending.get(Optional.<TreeNode>empty())).map(Deque::peekFirst);
    }

    public Optional<Part> root() {
        return root;
    }

    /** What a call has worked out by that step. A tail carries on the value of the rule that it is the tail of. */
    public AstValue soFar(StackNode call, int step) {
        List<Part> parts = stages.getOrDefault(tails.getOrDefault(call, call), List.of());
        int done = BinarySearch.first(parts.size(), i -> parts.get(i).step > step);
        return done == 0 ? AstValue.NONE : parts.get(done - 1).value;
    }

    /** As in {@code (- (- 3 4) 5)}. */
    public String text() {
        StringBuilder text = new StringBuilder();
        Deque<Object> todo = new ArrayDeque<>(root.stream().toList());
        while (!todo.isEmpty()) {
            Object next = todo.pop();
            if (next instanceof Part part && !part.children.isEmpty()) {
                text.append('(').append(part.label);
                todo.push(")");
                for (int i = part.children.size() - 1; i >= 0; i--) {
                    todo.push(part.children.get(i));
                    todo.push(" ");
                }
            } else {
                text.append(next instanceof Part leaf ? leaf.label : next);
            }
        }
        return text.toString();
    }

    private Deque<Part> leaf(StackNode node) {
        Token token = node.token().orElseThrow();
        String text =
                token.isInserted() ? trace.parser().lexer().sign(token.type()).orElse(token.text()) : token.text();
        boolean isSign = text.codePoints().noneMatch(c -> Character.isLetterOrDigit(c) || c == '"' || c == '_');
        return new ArrayDeque<>(
                text.length() == 1 && DROPPED.contains(text)
                        ? List.of()
                        : List.of(new Part(text, List.of(), node.finishedAt(), AstValue.of(text), isSign)));
    }

    private Deque<Part> reduce(StackNode call, Deque<Part> parts) {
        boolean isTail = !call.parent().isEntry()
                && trace.parser().lowered().nullable().of(call.symbol())
                && trace.parser().tail(call.symbol()).isEmpty();
        if (parts.isEmpty() ? isTail : isTail && parts.element().isOperator && parts.size() > 1) {
            tails.put(call, call.parent());
            return parts;
        }
        if (parts.isEmpty()) {
            return parts;
        }
        List<Part> row = List.copyOf(parts);
        Part first = row.get(0);
        List<Part> made = new ArrayList<>();
        if (row.size() == 1
                || (row.size() % 2 == 1
                        && IntStream.range(0, row.size()).allMatch(i -> row.get(i).isOperator == (i % 2 == 1)))) {
            made.add(first);
            for (int i = 1; i < row.size(); i += 2) {
                Part left = made.get(made.size() - 1);
                Part right = row.get(i + 1);
                made.add(new Part(
                        row.get(i).label,
                        List.of(left, right),
                        right.step,
                        left.value.apply(row.get(i).label, right.value),
                        false));
            }
        } else if (row.size() == 2 && first.isOperator && !row.get(1).isOperator) {
            AstValue value =
                    "+-".contains(first.label) ? AstValue.of("0").apply(first.label, row.get(1).value) : AstValue.NONE;
            made.add(new Part(first.label, List.of(row.get(1)), row.get(1).step, value, false));
        } else {
            made.add(new Part(call.symbol().name(), row, row.get(row.size() - 1).step, AstValue.NONE, false));
        }
        // A round's first operand is the stage before it.
        stages.merge(call, made, (earlier, round) -> {
            earlier.addAll(round.subList(round.size() > 1 ? 1 : 0, round.size()));
            return earlier;
        });
        return new ArrayDeque<>(List.of(made.get(made.size() - 1)));
    }
}
