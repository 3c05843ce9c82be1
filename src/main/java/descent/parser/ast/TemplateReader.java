package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.parser.ParserDefinition;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.Variable;
import descent.parser.trace.StackNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a rule's way as a run's phrase would be read, with expressions in place of nodes and numbers. That is why the code gives
 * the same tree and the same value as the {@link Ast}. It stops at each loop, and notes how that is used.
 */
final class TemplateReader extends RowReader {
    /**
     * How a loop is used.
     *
     * @param rule the phrase that it is a part of
     * @param list none for a loop of operators, which folds to the left
     */
    record LoopUse(Nonterminal loop, Nonterminal rule, Optional<ListShape> list, boolean keepsSeparators) {}

    /** A loop that the latest way came to, and its result before the first round. */
    record Start(SyntaxNode loop, Nonterminal rule, Optional<ListShape> list, Expression value, AstNode result) {}

    private static final Expression ZERO = new Expression.Text("0");

    private final Lexer lexer;
    private final FormTable forms;
    private final FunctionRoles roles;
    private final RuleWays ways;
    private final boolean evaluates;
    private final Map<AstNode, Expression> meanings = new HashMap<>();
    private final Set<AstNode> listsWithSeparators = new HashSet<>();
    private final List<Start> starts = new ArrayList<>();
    private boolean metLoopOfSigns;

    TemplateReader(ParserDefinition parser, FormTable forms, FunctionRoles roles, RuleWays ways) {
        super(forms.shape, new HeldValues(), forms::formOf);
        this.forms = forms;
        this.roles = roles;
        this.ways = ways;
        lexer = parser.lexer();
        evaluates = parser.policy().style() == Policy.Style.EVALUATE;
    }

    /** A node that stands for the expression. */
    AstNode standingFor(Expression meaning) {
        AstNode node = AstNode.leaf("", 0);
        meanings.put(node, meaning);
        return node;
    }

    Expression meaning(AstNode node) {
        return ways.leaf(node).map(this::meaning).orElseGet(() -> Objects.requireNonNull(meanings.get(node)));
    }

    /** The loops that were met since this was last asked. */
    List<Start> takeStarts() {
        List<Start> met = List.copyOf(starts);
        starts.clear();
        return met;
    }

    boolean metLoopOfSigns() {
        return metLoopOfSigns;
    }

    LoopUse use(Nonterminal loop, Nonterminal rule, Optional<ListShape> list, AstNode result) {
        return new LoopUse(
                loop,
                rule,
                list,
                list.flatMap(ListShape::separator).isPresent() && listsWithSeparators.contains(result));
    }

    /** The result so far, after one more round. */
    Expression round(LoopUse use, SyntaxNode way) {
        Expression soFar = Variable.soFar(use.loop()).use();
        if (use.list().isEmpty()) {
            return meaning(super.folded(Row.Operand.made(standingFor(soFar), 0), way, use.rule())
                    .node());
        }
        ListShape list = use.list().get();
        Row.Items items = roles.isList(use.loop())
                ? items(use.rule(), "", list, roundsOfList(way), 0)
                : super.gathered(use.rule(), "", list, List.of(), way);
        return adding(soFar, use.keepsSeparators() ? items.separated() : items.items());
    }

    Expression emptyList() {
        return evaluates ? Operation.NO_ITEMS.of() : Operation.LIST.of();
    }

    @Override
    Row.Operand folded(Row.Operand first, SyntaxNode loop, Nonterminal rule) {
        RuleWays.Leaf leaf = ways.leaf(loop).orElseThrow();
        AstNode result = standingFor(leaf.variable().use());
        starts.add(new Start(loop, rule, Optional.empty(), meaning(first.node()), result));
        return leaf.isEmptyLoop()
                ? new Row.Operand(result, first.symbol(), first.mayBeEmpty(), 0)
                : Row.Operand.made(result, 0);
    }

    @Override
    Row.Items gathered(Nonterminal rule, String label, ListShape list, List<Round> first, SyntaxNode loop) {
        AstNode result = standingFor(ways.leaf(loop).orElseThrow().variable().use());
        Expression start =
                adding(emptyList(), items(rule, label, list, first, 0).items());
        starts.add(new Start(loop, rule, Optional.of(list), start, result));
        return new Row.Items(label, list, List.of(result), List.of(result), 0);
    }

    @Override
    Row.Part signed(SyntaxNode signs, SyntaxNode operand, Nonterminal rule) {
        metLoopOfSigns |= forms.shape.rules.isLoop(signs.symbol);
        return super.signed(signs, operand, rule);
    }

    @Override
    AstNode node(Row row, @Nullable StackNode call, int step) {
        List<Row.Part> parts = row.present();
        Row.Part only = parts.size() == 1 && row.name().isEmpty() ? parts.get(0) : null;
        if (only instanceof Row.Operand || only instanceof Row.Word) {
            return super.node(row, call, step);
        }
        boolean mayBeItsItem = only instanceof Row.Items list && !list.shape().isTerminated();
        if (!evaluates) {
            return standingFor(built(row, mayBeItsItem));
        }
        return mayBeItsItem
                ? ((Row.Items) parts.get(0)).items().get(0)
                : standingFor(new NodeForms(row, forms.shape.tokens)
                        .arithmetic(
                                operand -> meaning(operand.node()),
                                ZERO,
                                TemplateReader::apply,
                                Operation.NO_VALUE.of()));
    }

    private Expression built(Row row, boolean mayBeItsItem) {
        NodeForm form = forms.formOf(row);
        List<Expression> operands = new ArrayList<>(List.of(label(form.label(), row)));
        for (int i = 0; i < row.parts().size(); i++) {
            if (form.uses().get(i) != NodeForm.Use.DROP) {
                operands.add(child(row, row.parts().get(i), form.uses().get(i)));
            }
        }
        if (!mayBeItsItem) {
            return Operation.NODE.of(operands);
        }
        Expression list = meaning(((Row.Items) row.present().get(0)).items().get(0));
        return operands.subList(1, operands.size()).equals(List.of(list))
                ? Operation.LIST_NODE.of(operands)
                : Operation.ITEM_OR.of(list, Operation.NODE.of(operands));
    }

    private Expression child(Row row, Row.Part part, NodeForm.Use use) {
        if (part instanceof Row.Items list) {
            if (use == NodeForm.Use.SPREAD_WHOLE) {
                listsWithSeparators.add(list.items().get(0));
            }
            return use == NodeForm.Use.KEEP
                    ? built(row.of(list), false)
                    : meaning(list.items().get(0));
        }
        if (part instanceof Row.Absent absent) {
            return ways.wanting(absent)
                    .map(variable -> Operation.OR_EMPTY.of(variable.use()))
                    .orElse(Operation.EMPTY.of());
        }
        return meaning(part instanceof Row.Word word ? word.node() : ((Row.Operand) part).node());
    }

    private Expression label(NodeForm.Label label, Row row) {
        if (label.word() < 0) {
            return new Expression.Text(label.prefix());
        }
        Row.Word word = (Row.Word) row.parts().get(label.word());
        RuleWays.Leaf leaf = ways.leaf(word.node()).orElseThrow();
        return lexer.fixedText(word.type())
                .filter(any -> !roles.isOneOfSeveral(leaf.site()))
                .<Expression>map(text -> new Expression.Text(label.prefix() + text))
                .orElseGet(() -> Operation.TEXT.of(
                        new Expression.Text(label.prefix()), leaf.variable().use()));
    }

    private Expression meaning(RuleWays.Leaf leaf) {
        Expression use = leaf.variable().use();
        if (!evaluates || !(leaf.binding().symbol() instanceof Terminal terminal)) {
            return use;
        }
        boolean isNoNumber = forms.shape.tokens.of(terminal) != TokenRole.OPERAND
                || lexer.fixedText(terminal)
                        .filter(text -> AstValue.of(text).number().isEmpty())
                        .isPresent();
        return isNoNumber ? Operation.NO_VALUE.of() : Operation.NUMBER.of(use);
    }

    private Expression adding(Expression list, List<AstNode> items) {
        List<Expression> added = items.stream().map(this::meaning).toList();
        if (added.isEmpty() || evaluates) {
            return added.isEmpty() ? list : Operation.ONLY.of(list, added.get(0));
        }
        return list.is(Operation.LIST)
                ? Operation.LIST.of(added)
                : Operation.ADD.of(
                        Stream.concat(Stream.of(list), added.stream()).toList());
    }

    private static Expression apply(String sign, Expression left, Expression right) {
        if (left.equals(ZERO)) {
            return sign.equals("-") ? Operation.NEGATED.of(right) : right;
        }
        return Operation.withSign(sign)
                .map(operation -> operation.of(left, right))
                .orElse(Operation.NO_VALUE.of());
    }
}
