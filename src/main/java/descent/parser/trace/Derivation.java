package descent.parser.trace;

import descent.grammar.Helper;
import descent.grammar.Symbol;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The leftmost derivation in a trace: a sentential form for the start symbol, and one for each node of the tree that was
 * expanded. Which alternative comes first in a left-recursive call is known only when its loop ends.
 */
public final class Derivation {
    /** A symbol of a form; a helper stands for a choice yet to come. */
    public record Part(Symbol symbol, boolean isHelper, boolean isFresh) {}

    private final Trace trace;
    private final List<TreeNode> expanded;
    private final int[] knownAt;

    public Derivation(Trace trace) {
        this.trace = trace;
        expanded = trace.writtenTree().nodes().stream()
                .filter(node -> node.node().decidedAt() != StackNode.NEVER)
                .toList();
        knownAt = new int[expanded.size() + 1];
        for (int i = 0; i < expanded.size(); i++) {
            TreeNode node = expanded.get(i);
            boolean loops = trace.parser().tail(node.symbol()).isPresent();
            knownAt[i + 1] = Math.max(
                    knownAt[i],
                    loops
                            ? Math.min(node.call().finishedAt() - 1, trace.length())
                            : node.node().decidedAt());
        }
    }

    /** How many forms there are at that step. */
    public int size(int step) {
        return BinarySearch.first(knownAt.length, form -> knownAt[form] > step);
    }

    /** The step from which the form is known. */
    public int knownAt(int form) {
        return knownAt[form];
    }

    /** The node whose replacement gives that form; not for form 0. */
    public TreeNode replaced(int form) {
        return expanded.get(form - 1);
    }

    /** How many terminals stand before the replacement. */
    public int settled(int form) {
        return form == 0
                ? 0
                : BinarySearch.first(
                        trace.leaves().size(),
                        i -> trace.leaves().get(i).index()
                                > replaced(form).call().index());
    }

    /** The form from the replacement on, as far as it is known at that step, and up to so many symbols. */
    public List<Part> rest(int form, int step, int most) {
        if (form == 0) {
            return List.of(new Part(trace.root().symbol(), false, false));
        }
        TreeNode replaced = replaced(form);
        List<Part> parts = new ArrayList<>();
        StackNode cell = trace.nodes().get(replaced.node().index() + 1);
        if (replaced.isRound()) {
            parts.add(new Part(replaced.symbol(), false, true));
        }
        while (!cell.isBottom() && parts.size() < most) {
            boolean isInlined = cell.isHelper() && cell.decidedAt() <= step;
            if (!isInlined && !trace.parser().grammar().isHelper(cell.symbol(), Helper.Kind.TAIL)) {
                parts.add(new Part(
                        cell.symbol(),
                        cell.isHelper(),
                        cell.index() < replaced.beyond().index()));
            }
            cell = isInlined ? trace.nodes().get(cell.index() + 1) : cell.below();
        }
        return parts;
    }

    /** The whole form at the end of the run, without the choices that it never came to. */
    public List<Symbol> symbols(int form) {
        return Stream.concat(
                        trace.leaves().subList(0, settled(form)).stream().map(StackNode::symbol),
                        rest(form, trace.length(), Integer.MAX_VALUE).stream()
                                .filter(part -> !part.isHelper())
                                .map(Part::symbol))
                .toList();
    }
}
