package descent.parser.ast;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forms that a row could take, from the most abstract to the one that keeps every token. */
final class NodeForms {
    private final Row row;
    private final TokenRoles tokens;
    /** The parts that are present, without separators at either end, or round brackets around one operation. */
    private final List<Row.Part> core;
    /** A letter for each of those: x an operand, * a list, o an operator, w a word, a bracket itself, and else a comma. */
    private final String pattern;

    NodeForms(Row row, TokenRoles tokens) {
        this.row = row;
        this.tokens = tokens;
        List<Row.Part> parts = row.present();
        while (parts.size() > 1
                && parts.get(parts.size() - 1) instanceof Row.Word last
                && last.role().canEnd()
                && !last.isChosen()) {
            parts = parts.subList(0, parts.size() - 1);
        }
        if (parts.size() > 1 && parts.get(0) instanceof Row.Word first && first.role() == TokenRole.SEPARATOR) {
            parts = parts.subList(1, parts.size());
        }
        core = patternOf(parts).equals("(xox)") ? parts.subList(1, 4) : parts;
        pattern = patternOf(core);
    }

    List<NodeForm> inOrder() {
        Set<NodeForm> forms = new LinkedHashSet<>();
        row.name().map(NodeForm.Label::of).ifPresent(label -> {
            add(label, word -> true, forms);
            add(label, this::isPunctuation, forms);
        });
        boolean hasOperand = pattern.contains("x") || pattern.contains("*");
        labelByShape().ifPresent(label -> {
            boolean isConditional = label.key().equals("?:");
            add(
                    label,
                    word -> isPunctuation(word)
                            || isConditional
                            || (hasOperand && word.role().isWord()),
                    forms);
            add(label, this::isPunctuation, forms);
        });
        add(NodeForm.Label.of(row.label()), word -> (hasOperand || isEnclosed(pattern)) && isPunctuation(word), forms);
        NodeForm verbatim = NodeForm.verbatim(row, row.label());
        return Stream.concat(forms.stream().takeWhile(form -> !form.equals(verbatim)), Stream.of(verbatim))
                .toList();
    }

    /** Of a sum, a product, a signed number, or an expression with nothing but a semicolon after it. */
    AstValue value() {
        return arithmetic(
                operand -> operand.node().value(),
                AstValue.of("0"),
                (sign, left, right) -> left.apply(sign, right),
                AstValue.NONE);
    }

    /** Puts two values together. */
    interface Operator<V> {
        V apply(String sign, V left, V right);
    }

    /** The same in any kind of value, so that the code works it out as the tree does. */
    <V> V arithmetic(Function<Row.Operand, V> valueOf, V zero, Operator<V> operator, V none) {
        IntFunction<V> at = index -> valueOf.apply((Row.Operand) core.get(index));
        return switch (pattern) {
            case "x" -> at.apply(0);
            case "xox" -> operator.apply(sign(1), at.apply(0), at.apply(2));
            case "ox" -> Set.of("+", "-").contains(sign(0)) ? operator.apply(sign(0), zero, at.apply(1)) : none;
            default -> none;
        };
    }

    /** The operand that the call works on until it has the rest, if it is arithmetic. */
    Optional<Row.Operand> firstOperand() {
        return pattern.equals("x") || pattern.equals("xox") ? Optional.of((Row.Operand) core.get(0)) : Optional.empty();
    }

    private Optional<NodeForm.Label> labelByShape() {
        if (pattern.matches("x[ow]x") && !tokens.isPrefixOnly(((Row.Word) core.get(1)).type())) {
            return Optional.of(wordAt(1, ""));
        }
        if (pattern.equals("ox")
                && !((Row.Operand) core.get(1)).mayBeEmpty()
                && !tokens.isInfixOnly(((Row.Word) core.get(0)).type())) {
            return Optional.of(wordAt(0, ""));
        }
        if (pattern.equals("xo")) {
            return Optional.of(wordAt(1, "_"));
        }
        if (pattern.equals("xoxox") && (wordAt(1, "").key() + wordAt(3, "").key()).equals("?:")) {
            return Optional.of(NodeForm.Label.of("?:"));
        }
        if (pattern.startsWith("w")) {
            return Optional.of(wordAt(0, ""));
        }
        if (pattern.startsWith("x") && isEnclosed(pattern.substring(1))) {
            return Optional.of(NodeForm.Label.of("_" + pattern.charAt(1) + pattern.charAt(pattern.length() - 1)));
        }
        return isEnclosed(pattern) && !row.isOnlyForm()
                ? Optional.of(NodeForm.Label.of(pattern.charAt(0) + pattern.substring(pattern.length() - 1)))
                : Optional.empty();
    }

    /** A last list is spread first; then every list is a child; then an absent option is one too, so that the others keep their places. */
    private void add(NodeForm.Label label, Predicate<Row.Word> mayDrop, Set<NodeForm> forms) {
        List<NodeForm.Use> uses = new ArrayList<>();
        for (Row.Part part : row.parts()) {
            boolean isDropped = part instanceof Row.Word word
                    ? uses.size() == label.word() || (!word.isChosen() && mayDrop.test(word))
                    : part instanceof Row.Absent;
            uses.add(isDropped ? NodeForm.Use.DROP : NodeForm.Use.KEEP);
        }
        int last = uses.lastIndexOf(NodeForm.Use.KEEP);
        if (last >= 0
                && row.parts().get(last) instanceof Row.Items
                && pattern.indexOf('*') == pattern.lastIndexOf('*')) {
            List<NodeForm.Use> spread = new ArrayList<>(uses);
            spread.set(last, NodeForm.Use.SPREAD);
            forms.add(new NodeForm(label, spread));
        }
        if (!row.isList()) {
            forms.add(new NodeForm(label, uses));
            forms.add(new NodeForm(
                    label,
                    IntStream.range(0, uses.size())
                            .mapToObj(i -> row.parts().get(i) instanceof Row.Absent ? NodeForm.Use.KEEP : uses.get(i))
                            .toList()));
        }
    }

    private boolean isPunctuation(Row.Word word) {
        return word.role().isPunctuation()
                || (word.role().canEnd() && core.stream().noneMatch(word::equals));
    }

    private NodeForm.Label wordAt(int index, String prefix) {
        Row.Word word = (Row.Word) core.get(index);
        return new NodeForm.Label(
                prefix + tokens.text(word.type()), prefix, row.parts().indexOf(word));
    }

    private String sign(int index) {
        Row.Word word = (Row.Word) core.get(index);
        return tokens.arithmeticSign(word.type()).orElse(word.node().label());
    }

    private String patternOf(List<Row.Part> parts) {
        StringBuilder letters = new StringBuilder();
        for (Row.Part part : parts) {
            letters.append(
                    part instanceof Row.Word word
                            ? switch (word.role()) {
                                case OPERATOR, STOP -> "o";
                                case KEYWORD, CONNECTIVE, FRAME -> "w";
                                case OPENER, CLOSER -> tokens.text(word.type());
                                case SEPARATOR, OPERAND -> ",";
                            }
                            : part instanceof Row.Items ? "*" : "x");
        }
        return letters.toString();
    }

    /** Whether one pair of brackets holds it all. */
    private static boolean isEnclosed(String letters) {
        return letters.length() > 1
                && Set.of("()", "[]", "{}").contains(letters.charAt(0) + letters.substring(letters.length() - 1))
                && letters.chars()
                                .filter(letter -> "()[]{}".indexOf(letter) >= 0)
                                .count()
                        == 2;
    }
}
