package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.trace.StackNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the node of one phrase, whose own phrases have theirs already. It opens the fragments, puts an optional sign on its
 * operand, folds a loop of operators to the left, and gathers any other loop as a list.
 */
sealed class RowReader permits TemplateReader {
    /** One time round a loop or a list: the node, and its children but for the one that holds the other rounds. */
    record Round(SyntaxNode node, List<SyntaxNode> body) {}

    /** A row while its parts come in. */
    private final class Draft {
        final Nonterminal rule;
        final List<Row.Part> parts = new ArrayList<>();
        Optional<String> name = Optional.empty();

        Draft(Nonterminal rule) {
            this.rule = rule;
        }

        Draft namedBy(SyntaxNode node) {
            name = shape.name(node.symbol, SyntaxNode.symbols(node.children)).or(() -> name);
            return this;
        }

        Row row(boolean isOnlyForm) {
            return new Row(rule, rule.name(), name, isOnlyForm, parts);
        }

        /** One item of a list is no whole instance of the rule. */
        Row item() {
            return new Row(rule, rule.name() + "_item", name, false, parts);
        }
    }

    private final GrammarShape shape;
    private final RuleRoles rules;
    private final HeldValues held;
    private final Function<Row, NodeForm> forms;

    RowReader(GrammarShape shape, HeldValues held, Function<Row, NodeForm> forms) {
        this.shape = shape;
        this.held = held;
        this.forms = forms;
        rules = shape.rules;
    }

    AstNode phrase(SyntaxNode node) {
        AstNode only = node.children.isEmpty() ? null : node.children.get(0).result;
        if (only != null && isChain(node)) {
            held.add(node.call, node.children.get(0).doneAt, only.value());
            return only;
        }
        List<SyntaxNode> under = node.downToResults();
        if (under.stream().anyMatch(part -> part.result == null && part.isIncomplete)) {
            List<AstNode> found = under.stream()
                    .flatMap(part -> Stream.ofNullable(part.result))
                    .toList();
            return AstNode.branch(node.symbol.name(), found, node.doneAt, AstValue.NONE);
        }
        Draft draft = new Draft((Nonterminal) node.symbol);
        Optional<ListShape> list = shape.list(node.symbol);
        if (list.isPresent()) {
            draft.parts.add(items(draft.rule, node.symbol.name(), list.get(), roundsOfList(node), node.doneAt));
        } else {
            read(node.children, draft.namedBy(node), node);
        }
        Row row = draft.row(rules.productions(node.symbol).size() == 1);
        Optional<Row.Operand> inner = row.name().isPresent() ? Optional.empty() : grouped(row);
        inner.ifPresent(
                operand -> held.add(node.call, operand.step(), operand.node().value()));
        return inner.map(Row.Operand::node).orElseGet(() -> node(row, node.call, node.doneAt));
    }

    /** Most phrases of a program are one operand, with at most a loop of operators that did not go round. They need no row. */
    private boolean isChain(SyntaxNode node) {
        SyntaxNode last = node.children.get(node.children.size() - 1);
        boolean isAlone = node.children.size() == 1
                || (node.children.size() == 2
                        && last.children.isEmpty()
                        && !last.isIncomplete
                        && rules.applies(last.symbol)
                        && rules.isOperand(node.children.get(0).symbol));
        return isAlone && !node.isIncomplete && shape.list(node.symbol).isEmpty() && !shape.hasNames();
    }

    /** The operand inside brackets that only group, or before the end that every input has. */
    private Optional<Row.Operand> grouped(Row row) {
        List<Row.Part> parts = row.present();
        if (shape.onlyEnds(row.rule()) && parts.size() == 2 && parts.get(0) instanceof Row.Operand operand) {
            return Optional.of(operand);
        }
        return parts.size() == 3
                        && isSign(parts.get(0), "(")
                        && isSign(parts.get(2), ")")
                        && parts.get(1) instanceof Row.Operand operand
                        && operand.symbol()
                                .filter(inner -> shape.groups(row.rule(), inner))
                                .isPresent()
                ? Optional.of(operand)
                : Optional.empty();
    }

    /** A row with one thing in it, and no token beside that, is that thing. */
    AstNode node(Row row, @Nullable StackNode call, int step) {
        List<Row.Part> parts = row.present();
        int complete = parts.stream().mapToInt(Row.Part::step).max().orElse(step);
        AstNode made;
        Row.Part only = parts.size() == 1 && row.name().isEmpty() ? parts.get(0) : null;
        if (only instanceof Row.Operand operand) {
            made = operand.node();
        } else if (only instanceof Row.Word word) {
            made = word.node();
        } else {
            NodeForm form = forms.apply(row);
            NodeForms reading = new NodeForms(row, shape.tokens);
            reading.firstOperand()
                    .ifPresent(
                            first -> held.add(call, first.step(), first.node().value()));
            made = only instanceof Row.Items list
                            && list.items().size() == 1
                            && !list.shape().isTerminated()
                    ? list.items().get(0)
                    : form.make(row, step, reading.value(), forms);
        }
        held.add(call, complete, made.value());
        return made;
    }

    private void read(List<SyntaxNode> body, Draft draft, SyntaxNode parent) {
        List<Symbol> symbols = SyntaxNode.symbols(body);
        Map<Integer, ListShape> listsByStart = new HashMap<>();
        for (int i = 1; i < body.size(); i++) {
            int loop = i;
            shape.separatedList(symbols, i)
                    .ifPresent(list -> listsByStart.put(loop - list.item().size(), list));
        }
        for (int i = 0; i < body.size(); i++) {
            SyntaxNode child = body.get(i);
            ListShape list = listsByStart.get(i);
            if (list != null) {
                SyntaxNode loop = body.get(i + list.item().size());
                Round first = new Round(loop, body.subList(i, i + list.item().size()));
                draft.parts.add(gathered(draft.rule, label(list, draft.rule), list, List.of(first), loop));
                i += list.item().size();
            } else if (child.result != null) {
                draft.parts.add(part(
                        child, body.size() == 1 && rules.isFragment(parent.symbol) && !rules.isLoop(parent.symbol)));
            } else if (isSignOfNext(symbols, i)) {
                i++;
                draft.parts.add(signed(child, body.get(i), draft.rule));
            } else if (rules.isLoop(child.symbol)) {
                loop(child, i > 0 ? symbols.get(i - 1) : child.symbol, draft);
            } else if (child.children.isEmpty()) {
                draft.parts.add(new Row.Absent(child.doneAt));
            } else {
                read(child.children, draft.namedBy(child), child);
            }
        }
    }

    /** After another operand, an optional sign could as well be an infix. */
    private boolean isSignOfNext(List<Symbol> body, int at) {
        return at + 1 < body.size()
                && rules.isOperand(body.get(at + 1))
                && !(at > 0 && rules.isOperand(body.get(at - 1)))
                && rules.isOptionalSign(body.get(at));
    }

    Row.Part signed(SyntaxNode signs, SyntaxNode operand, Nonterminal rule) {
        List<SyntaxNode> found = signs.downToResults().stream()
                .filter(sign -> sign.result != null)
                .toList();
        Row.Part result = part(operand, false);
        for (int i = found.size() - 1; i >= 0; i--) {
            Draft draft = new Draft(rule);
            draft.parts.addAll(List.of(part(found.get(i), true), result));
            result = Row.Operand.made(node(draft.row(false), null, operand.doneAt), operand.doneAt);
        }
        return result;
    }

    /** A loop applies to the operand before it if that starts the row, or if the loop's own operands are of its kind. */
    private void loop(SyntaxNode loop, Symbol before, Draft draft) {
        List<Row.Part> parts = draft.parts;
        int last = parts.size() - 1;
        boolean isFirst = last >= 0 && parts.subList(0, last).stream().allMatch(Row.Absent.class::isInstance);
        boolean continuesSum = last > 0
                && parts.get(last - 1) instanceof Row.Word word
                && shape.analysis.first().of(List.of(loop.symbol)).contains(word.type());
        if (last >= 0
                && parts.get(last) instanceof Row.Operand left
                && (isFirst ? rules.applies(loop.symbol) : !continuesSum && rules.joins(loop.symbol, before))) {
            parts.set(last, folded(left, loop, draft.rule));
        } else {
            ListShape list = shape.loop(loop.symbol);
            String label =
                    shape.analysis.grammar().isHelper(loop.symbol) ? label(list, draft.rule) : loop.symbol.name();
            parts.add(gathered(draft.rule, label, list, List.of(), loop));
        }
    }

    /** A tail's call has the value so far once it has its own operand, and the last one when the next tail returns. */
    Row.Operand folded(Row.Operand first, SyntaxNode loop, Nonterminal rule) {
        List<Round> rounds = roundsOfLoop(loop);
        Row.Operand left = first;
        for (Round round : rounds) {
            Draft draft = new Draft(rule).namedBy(round.node());
            draft.parts.add(Row.Operand.made(left.node(), left.step()));
            read(round.body(), draft, round.node());
            int step = round.body().get(round.body().size() - 1).doneAt;
            left = Row.Operand.made(node(draft.row(false), null, step), step);
            held.add(round.node().call, step, left.node().value());
        }
        held.add(loop.caller(), first.step(), first.node().value());
        for (Round round : rounds) {
            SyntaxNode tail = round.node();
            held.add(
                    tail.caller(),
                    Math.max(tail.doneAt, left.step()),
                    left.node().value());
        }
        return rounds.isEmpty() ? first : Row.Operand.made(left.node(), loop.doneAt);
    }

    /** The list of some first items and the rounds of a loop. */
    Row.Items gathered(Nonterminal rule, String label, ListShape list, List<Round> first, SyntaxNode loop) {
        return items(
                rule,
                label,
                list,
                Stream.concat(first.stream(), roundsOfLoop(loop).stream()).toList(),
                loop.doneAt);
    }

    final Row.Items items(Nonterminal rule, String label, ListShape list, List<Round> rounds, int step) {
        List<AstNode> items = new ArrayList<>();
        List<AstNode> separated = new ArrayList<>();
        for (Round round : rounds) {
            List<SyntaxNode> body = round.body();
            int extra = list.hasSeparator(SyntaxNode.symbols(body)) ? 1 : 0;
            int from = list.placing() == ListShape.Placing.BEFORE_ALL_BUT_FIRST ? extra : 0;
            int to = body.size() - extra + from;
            Draft draft = new Draft(rule).namedBy(round.node());
            read(body.subList(from, to), draft, round.node());
            AstNode item = node(draft.item(), null, body.get(to - 1).doneAt);
            items.add(item);
            body.subList(0, from).forEach(separator -> separated.add(Objects.requireNonNull(separator.result)));
            separated.add(item);
            body.subList(to, body.size()).forEach(separator -> separated.add(Objects.requireNonNull(separator.result)));
        }
        return new Row.Items(label, list, items, separated, step);
    }

    private List<Round> roundsOfLoop(SyntaxNode loop) {
        List<Round> rounds = new ArrayList<>();
        for (SyntaxNode node = loop; node != null; ) {
            List<SyntaxNode> body = node.children;
            boolean goesOn = !body.isEmpty() && rules.repeats(node.symbol, body.get(body.size() - 1).symbol);
            if (body.size() > (goesOn ? 1 : 0)) {
                rounds.add(new Round(node, goesOn ? body.subList(0, body.size() - 1) : body));
            }
            node = goesOn ? body.get(body.size() - 1) : null;
        }
        return rounds;
    }

    static List<Round> roundsOfList(SyntaxNode list) {
        Deque<Round> before = new ArrayDeque<>();
        Deque<Round> after = new ArrayDeque<>();
        for (SyntaxNode node = list; node != null; ) {
            List<SyntaxNode> body = node.children;
            int self = SyntaxNode.symbols(body).indexOf(list.symbol);
            if (self == 0) {
                after.addFirst(new Round(node, body.subList(1, body.size())));
            } else if (!body.isEmpty()) {
                before.addLast(new Round(node, self < 0 ? body : body.subList(0, self)));
            }
            node = self < 0 ? null : body.get(self);
        }
        return Stream.concat(before.stream(), after.stream()).toList();
    }

    private Row.Part part(SyntaxNode node, boolean isChosen) {
        AstNode result = Objects.requireNonNull(node.result);
        TokenRole role = shape.tokens.of(node.symbol);
        return role == TokenRole.OPERAND
                ? new Row.Operand(
                        result,
                        Optional.of(node.symbol),
                        shape.analysis.nullable().of(node.symbol),
                        node.doneAt)
                : new Row.Word(result, (Terminal) node.symbol, role, isChosen, node.doneAt);
    }

    private boolean isSign(Row.Part part, String sign) {
        return part instanceof Row.Word word && shape.tokens.text(word.type()).equals(sign);
    }

    /** A list in brackets has no name, so it goes by its items, or by the keyword that starts each. */
    private String label(ListShape list, Nonterminal rule) {
        List<Symbol> item = list.item();
        boolean isTelling = !item.isEmpty()
                && (item.size() == 1
                        ? rules.isOperand(item.get(0))
                        : shape.tokens.of(item.get(0)).isWord());
        return (isTelling ? item.get(0).name() : rule.name() + "_item") + "…";
    }
}
