package descent.parser.ast;

import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One way to make a node of a row.
 *
 * @param uses one for each part of the row
 */
record NodeForm(Label label, List<Use> uses) {
    /**
     * What the node is called.
     *
     * @param key the same for all labels that could be spelt alike
     * @param word the index of the part whose text follows the prefix; -1 for none
     */
    record Label(String key, String prefix, int word) {
        static Label of(String text) {
            return new Label(text.toLowerCase(Locale.ROOT), text, -1);
        }
    }

    /** What becomes of a part. An option that is absent and kept is an ε. */
    enum Use {
        KEEP,
        DROP,
        /** A list's items become children. */
        SPREAD,
        /** So do its separators. */
        SPREAD_WHOLE
    }

    /** Stands for a child among the tokens. */
    private static final Terminal CHILD = Terminal.ERROR;

    /** It drops no token, so it hides nothing. */
    static NodeForm verbatim(Row row, String label) {
        return new NodeForm(
                Label.of(label),
                row.parts().stream()
                        .map(part -> row.isList() ? Use.SPREAD_WHOLE : part instanceof Row.Absent ? Use.DROP : Use.KEEP)
                        .toList());
    }

    int fixedChildren() {
        return Collections.frequency(uses, Use.KEEP);
    }

    boolean spreads() {
        return uses.contains(Use.SPREAD) || uses.contains(Use.SPREAD_WHOLE);
    }

    /** The input that a node of so many children stands for, with a mark for each child; empty if it never has so many. */
    Optional<List<Terminal>> text(Row row, int children) {
        int spread = children - fixedChildren();
        if (spread < 0 || (spread > 0 && !spreads())) {
            return Optional.empty();
        }
        List<Terminal> text = new ArrayList<>();
        for (int i = 0; i < uses.size(); i++) {
            Row.Part part = row.parts().get(i);
            if (uses.get(i) == Use.KEEP || uses.get(i) == Use.SPREAD_WHOLE) {
                text.addAll(Collections.nCopies(uses.get(i) == Use.KEEP ? 1 : spread, CHILD));
            } else if (part instanceof Row.Word word) {
                text.add(word.type());
            } else if (part instanceof Row.Items list) {
                if (spread == 0 && !list.shape().mayBeEmpty()) {
                    return Optional.empty();
                }
                for (int item = 1; item <= spread; item++) {
                    text.add(CHILD);
                    if (item < spread || list.shape().isTerminated()) {
                        list.shape().separator().ifPresent(text::add);
                    }
                }
            }
        }
        return Optional.of(text);
    }

    /** Where two forms clash, the one with the lower rank stays: that which drops nothing, then that which drops its label alone. */
    int rank(Row row) {
        List<Integer> dropped = IntStream.range(0, uses.size())
                .filter(i -> uses.get(i) == Use.DROP && row.parts().get(i) instanceof Row.Word)
                .boxed()
                .toList();
        if (uses.contains(Use.SPREAD)) {
            return row.isList() ? 2 : 4;
        }
        return dropped.isEmpty() ? 0 : dropped.equals(List.of(label.word())) ? 1 : 3;
    }

    /** @param forms gives that of a list which is kept as one child */
    AstNode make(Row row, int step, AstValue value, Function<Row, NodeForm> forms) {
        List<AstNode> children = new ArrayList<>();
        for (int i = 0; i < uses.size(); i++) {
            Row.Part part = row.parts().get(i);
            Use use = uses.get(i);
            if (use == Use.DROP) {
                continue;
            }
            if (part instanceof Row.Items list && use == Use.KEEP) {
                children.add(forms.apply(row.of(list)).make(row.of(list), list.step(), AstValue.NONE, forms));
            } else if (part instanceof Row.Items list) {
                children.addAll(use == Use.SPREAD ? list.items() : list.separated());
            } else if (part instanceof Row.Word word) {
                children.add(word.node());
            } else {
                children.add(part instanceof Row.Operand operand ? operand.node() : AstNode.leaf("ε", part.step()));
            }
        }
        String word = label.word() < 0
                ? ""
                : ((Row.Word) row.parts().get(label.word())).node().label();
        return AstNode.branch(label.prefix() + word, children, step, value);
    }
}
