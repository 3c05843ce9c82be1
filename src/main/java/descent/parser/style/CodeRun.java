package descent.parser.style;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.lexer.Token;
import descent.parser.ast.AstNode;
import descent.parser.ast.AstValue;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.Statement;
import descent.parser.code.Variable;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.source.BinarySearch;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the statements of functions that compute along a trace, which has made all their choices already. So the locals on a frame,
 * and the tree that grows, are what the code on show really gives. It keeps its own stack.
 */
public final class CodeRun {
    /** A variable of a call, and its value in words. */
    public record Local(String name, String value) {}

    /**
     * A line that worked out a number or built a node.
     *
     * @param result such as {@code 3 - 4 = -1} or {@code (- 3 4)}
     */
    public record Effect(Statement.Line line, String result) {}

    /** A token, and the step that consumed it. */
    record Matched(Symbol type, String text, int step) {}

    private record Change(int step, Variable variable, Object value) {}

    private record Work(Statement.Line line, Operation operation, List<Object> operands, Object result) {}

    /** A call that is running. Its {@code todo} has statements, and for a {@code do} loop the test after a round. */
    private static final class Frame {
        final StackNode call;
        final Deque<Object> todo;
        final Map<Variable, Object> values = new HashMap<>();

        /** What the line at the head of the queue has read, once it has. */
        @Nullable
        Object read;

        Frame(StackNode call, List<Statement> body) {
            this.call = call;
            todo = new ArrayDeque<>(body);
        }
    }

    private record RoundEnd(Statement.Repeat loop) {}

    private final Trace trace;
    private final Map<Symbol, ParserFunction> functions = new HashMap<>();
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Map<StackNode, List<Change>> changes = new HashMap<>();
    private final Map<StackNode, Object> results = new HashMap<>();
    private final Map<StackNode, Statement.Line> lines = new HashMap<>();
    private final Map<Integer, Work> work = new HashMap<>();
    private Object result = CodeValues.ABSENT;

    /** The next of the trace's nodes, and the step that the code has come to. */
    private int next;

    private int now;

    public CodeRun(ParserCode code, Trace trace) {
        this.trace = trace;
        code.functions().forEach(function -> functions.put(function.rule(), function));
        enter(trace.entry(), List.of());
        while (!frames.isEmpty() && now <= trace.length()) {
            Cancellation.check();
            Frame frame = frames.element();
            if (frame.todo.isEmpty()) {
                leave(CodeValues.ABSENT);
            } else {
                run(frame.todo.pop(), frame);
            }
        }
    }

    /** Those that are in use at that step, in the order in which they were first set. */
    public List<Local> locals(StackNode call, int step) {
        List<Change> all = changes.getOrDefault(call, List.of());
        int end = BinarySearch.first(all.size(), i -> all.get(i).step() > step);
        ParserFunction function = functions.get(call.symbol());
        Map<String, Object> values = new LinkedHashMap<>();
        // A loop sets the same few variables again and again, so its first and its latest changes have them all.
        int enough = function == null ? 0 : 4 * function.locals().size();
        IntStream.concat(
                        IntStream.range(0, Math.min(end, enough)), IntStream.range(Math.max(enough, end - enough), end))
                .mapToObj(all::get)
                .forEach(change -> values.put(
                        Objects.requireNonNull(function)
                                .local(change.variable())
                                .name(),
                        change.value()));
        values.values().removeIf(CodeValues.ABSENT::equals);
        return values.entrySet().stream()
                .map(entry -> new Local(entry.getKey(), CodeValues.text(entry.getValue())))
                .toList();
    }

    /** In words; empty if the call returned nothing. */
    public String returned(StackNode call) {
        return CodeValues.text(results.getOrDefault(call, CodeValues.ABSENT));
    }

    /** The line that made the call, or expected the token. A test before it may have chosen among several. */
    public Optional<Statement.Line> lineOf(StackNode node) {
        return Optional.ofNullable(lines.get(node));
    }

    /** The last of that step. */
    public Optional<Effect> effect(int step) {
        return Optional.ofNullable(work.get(step)).map(done -> {
            List<String> operands =
                    done.operands().stream().map(CodeValues::text).toList();
            String sum = done.operation()
                    .sign()
                    .map(sign -> operands.get(0) + " " + sign + " " + operands.get(1) + " = ")
                    .orElse("");
            return new Effect(done.line(), sum + CodeValues.text(done.result()));
        });
    }

    public AstValue value() {
        return CodeValues.number(result);
    }

    /** None unless the entry returned one. */
    public Optional<AstNode> tree() {
        return CodeValues.node(result);
    }

    private void run(Object task, Frame frame) {
        if (task instanceof Statement.Line line) {
            line(line, frame);
        } else if (task instanceof Statement.If test) {
            push(Boolean.TRUE.equals(value(test.test(), frame, null)) ? test.then() : test.otherwise(), frame);
        } else if (task instanceof Statement.Choose choose) {
            Optional<Production> taken = taken(choose.name(), frame);
            Optional<Statement.Branch> branch = choose.branches().stream()
                    .filter(one -> taken.equals(Optional.of(one.production())))
                    .findFirst();
            if (choose.loops() && branch.isPresent()) {
                frame.todo.push(choose);
            }
            push(branch.map(Statement.Branch::body).orElse(choose.otherwise()), frame);
        } else if (task instanceof Statement.Repeat loop) {
            frame.todo.push(new RoundEnd(loop));
            push(loop.body(), frame);
        } else {
            Statement.Repeat loop = ((RoundEnd) task).loop();
            taken(loop.again(), frame).filter(round -> !round.body().isEmpty()).ifPresent(any -> frame.todo.push(loop));
        }
    }

    /** A line reads once at most. It waits at the head of the queue while the call that it makes is running. */
    private void line(Statement.Line line, Frame frame) {
        List<Expression.Read> reads = line.value().reads();
        if (frame.read == null && !reads.isEmpty()) {
            frame.todo.push(line);
            read(reads.get(0), line, frame);
            return;
        }
        Object value = value(line.value(), frame, line);
        frame.read = null;
        if (line.kind() == Statement.Line.Kind.RETURN) {
            leave(value);
        } else if (line.value().is(Operation.ADD) && line.value().operands().get(0) instanceof Expression.Use list) {
            set(list.variable(), value, frame);
        } else {
            line.target().ifPresent(target -> set(target, value, frame));
        }
    }

    private void read(Expression.Read read, Statement.Line line, Frame frame) {
        StackNode node = take(read.site().next(), frame).orElse(null);
        frame.read = CodeValues.ABSENT;
        if (node == null) {
            return;
        }
        lines.put(node, line);
        if (node.isCalled() && node.production().isPresent()) {
            now = node.reachedAt();
            enter(
                    node,
                    read.operands().stream()
                            .map(operand -> value(operand, frame, null))
                            .toList());
            return;
        }
        now = node.isCalled() ? node.finishedAt() : Math.min(node.finishedAt(), node.abandonedAt());
        if (node.token().isPresent()) {
            Token token = node.token().get();
            String text = token.isInserted()
                    ? trace.parser().lexer().sign(token.type()).orElse(token.text())
                    : token.text();
            frame.read = new Matched(node.symbol(), text, now);
        } else if (node.symbol() instanceof Nonterminal rule && isLoop(rule)) {
            frame.read = value(read.operands().get(0), frame, null);
        }
    }

    /** Such a function gives back what it was handed, if recovery gives it up. */
    private boolean isLoop(Nonterminal rule) {
        return function(rule).parameters().equals(List.of(Variable.soFar(rule)));
    }

    private Optional<Production> taken(Nonterminal name, Frame frame) {
        Optional<StackNode> node = name.equals(frame.call.symbol()) ? Optional.of(frame.call) : take(name, frame);
        node.filter(any -> trace.parser().peeksIn(name))
                .ifPresent(chooser -> now = Math.min(chooser.decidedAt(), chooser.abandonedAt()));
        return node.flatMap(StackNode::production);
    }

    /** The next node, past any helpers that have no statement. There is none where recovery gave up the group around it. */
    private Optional<StackNode> take(Symbol symbol, Frame frame) {
        for (; next < trace.nodes().size(); next++) {
            StackNode node = trace.nodes().get(next);
            if (!node.parent().equals(frame.call)) {
                break;
            }
            if (node.symbol().equals(symbol)) {
                next++;
                return Optional.of(node);
            }
            if (!node.isHelper() || trace.parser().hasChoice((Nonterminal) node.symbol())) {
                break;
            }
            if (node.production().isEmpty()) {
                now = node.abandonedAt();
            }
        }
        return Optional.empty();
    }

    private void enter(StackNode call, List<Object> arguments) {
        ParserFunction function = function(call.symbol());
        frames.push(new Frame(call, function.body()));
        for (int i = 0; i < arguments.size(); i++) {
            set(function.parameters().get(i), arguments.get(i), frames.element());
        }
    }

    private void leave(Object value) {
        StackNode call = frames.pop().call;
        results.put(call, CodeValues.snapshot(value));
        if (frames.isEmpty()) {
            result = value;
            return;
        }
        frames.element().read = value;
        now = call.finishedAt();
        next = call.below().index();
    }

    private void set(Variable variable, Object value, Frame frame) {
        frame.values.put(variable, value);
        changes.computeIfAbsent(frame.call, unseen -> new ArrayList<>(2))
                .add(new Change(now, variable, CodeValues.snapshot(value)));
    }

    private Object value(Expression expression, Frame frame, Statement.@Nullable Line line) {
        if (expression instanceof Expression.Apply apply) {
            List<Object> operands = apply.operands().stream()
                    .map(operand -> value(operand, frame, line))
                    .toList();
            Object value = CodeValues.apply(apply.operation(), operands, now);
            boolean builds = (expression.is(Operation.NODE) || expression.is(Operation.LIST_NODE))
                    && value instanceof AstNode node
                    && !node.isLeaf()
                    && node.step() == now;
            if (line != null && (builds || expression.isArithmetic())) {
                work.put(now, new Work(line, apply.operation(), builds ? List.of() : operands, value));
            }
            return value;
        }
        if (expression instanceof Expression.Use use) {
            return frame.values.getOrDefault(use.variable(), CodeValues.ABSENT);
        }
        if (expression instanceof Expression.Read) {
            return Objects.requireNonNull(frame.read);
        }
        return expression instanceof Expression.Text text
                ? text.text()
                : expression instanceof Expression.Type type
                        ? type.terminal()
                        : ((Expression.Index) expression).index();
    }

    private ParserFunction function(Symbol rule) {
        return Objects.requireNonNull(functions.get(rule));
    }

    private static void push(List<Statement> block, Frame frame) {
        for (int i = block.size() - 1; i >= 0; i--) {
            frame.todo.push(block.get(i));
        }
    }
}
