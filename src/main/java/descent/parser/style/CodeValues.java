package descent.parser.style;

import descent.parser.ast.AstNode;
import descent.parser.ast.AstValue;
import descent.parser.code.Operation;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Works out the expressions of a run, and writes their values for people. Where recovery left a gap, there is no value. */
final class CodeValues {
    /** What a variable holds while it is absent. */
    static final Object ABSENT = "";

    private static final Object NO_ITEMS = "no items";
    private static final int LONGEST = 22;

    /** A list, which grows in place. */
    private static final class Items {
        final List<Object> all = new ArrayList<>();
    }

    private CodeValues() {}

    /** @param step the one at which any node is built */
    static Object apply(Operation operation, List<Object> operands, int step) {
        Object first = operands.isEmpty() ? ABSENT : operands.get(0);
        Object last = operands.isEmpty() ? ABSENT : operands.get(operands.size() - 1);
        List<Object> rest = operands.subList(Math.min(1, operands.size()), operands.size());
        return switch (operation) {
            case NODE -> AstNode.branch((String) first, children(rest), step, AstValue.NONE);
            case LIST_NODE -> apply(Operation.ITEM_OR, List.of(last, apply(Operation.NODE, operands, step)), step);
            case ITEM_OR -> {
                List<AstNode> items = children(List.of(first));
                yield items.size() == 1 ? items.get(0) : last;
            }
            case LIST -> added(new Items(), operands);
            case ADD -> added(first instanceof Items list ? list : new Items(), rest);
            case PART -> first instanceof Items list ? list.all.get((Integer) last) : ABSENT;
            case TEXT -> first + (last instanceof CodeRun.Matched token ? token.text() : "?");
            case EMPTY, OR_EMPTY -> first.equals(ABSENT) ? AstNode.leaf("ε", step) : first;
            case NUMBER -> first instanceof CodeRun.Matched token ? AstValue.of(token.text()) : AstValue.NONE;
            case PLUS, MINUS, TIMES, OVER ->
                number(first).apply(operation.sign().orElseThrow(), number(last));
            case NEGATED -> AstValue.of("0").apply("-", number(first));
            case NO_VALUE -> AstValue.NONE;
            case NO_ITEMS -> NO_ITEMS;
            case ONLY -> first.equals(NO_ITEMS) ? number(last) : AstValue.NONE;
            case ABSENT, UNSET, MISSING -> ABSENT;
            case TRUE, ALL -> true;
            case IS_PRESENT -> !first.equals(ABSENT);
            case HAS_TYPE ->
                first instanceof CodeRun.Matched token && token.type().equals(last);
            case HAS_TEXT ->
                first instanceof CodeRun.Matched token && token.text().equals(last);
        };
    }

    static AstValue number(Object value) {
        return value instanceof AstValue number ? number : AstValue.NONE;
    }

    static Optional<AstNode> node(Object value) {
        return value instanceof Items
                ? Optional.empty()
                : children(List.of(value)).stream().findFirst();
    }

    /** What a list holds now, since it may grow later; anything else as it is. */
    static Object snapshot(Object value) {
        return value instanceof Items list
                ? Prose.count(
                        list.all.size()
                                - Collections.frequency(list.all.subList(0, Math.min(20, list.all.size())), ABSENT),
                        "item")
                : value;
    }

    /** Of a snapshot; empty for what is absent. */
    static String text(Object value) {
        if (value instanceof AstValue number) {
            return number.text().isEmpty() ? "no value" : Prose.excerpt(number.text());
        }
        if (value instanceof AstNode node) {
            String whole = node.text(LONGEST);
            return Prose.visible(
                    whole.length() <= LONGEST || node.isLeaf()
                            ? Prose.excerpt(whole)
                            : "(" + Prose.excerpt(node.label()) + " …)");
        }
        return value instanceof CodeRun.Matched token ? Prose.excerpt(token.text()) : value.toString();
    }

    private static Items added(Items list, List<Object> more) {
        list.all.addAll(more);
        return list;
    }

    /** Lists nest only as deep as the grammar's fragments do. */
    private static List<AstNode> children(List<Object> parts) {
        List<AstNode> children = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Items list) {
                children.addAll(children(list.all));
            } else if (part instanceof CodeRun.Matched token) {
                children.add(AstNode.leaf(token.text(), token.step()));
            } else if (part instanceof AstNode node) {
                children.add(node);
            }
        }
        return children;
    }
}
