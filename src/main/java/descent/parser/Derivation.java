package descent.parser;

import descent.grammar.Symbol;
import descent.source.Search;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The leftmost derivation in a trace: a sentential form for the start symbol, and one for each call that chose. */
public final class Derivation {
    private final Trace trace;
    private final List<Node> expanded;

    public Derivation(Trace trace) {
        this.trace = trace;
        expanded = trace.nodes().stream()
                .filter(node -> node.isInTree() && node.decidedAt() != Node.NEVER)
                .toList();
    }

    /** How many forms there are at that step. */
    public int size(int step) {
        return 1 + Search.first(expanded.size(), i -> expanded.get(i).decidedAt() > step);
    }

    /** The call whose replacement gives that form; not for form 0. */
    public Node replaced(int form) {
        return expanded.get(form - 1);
    }

    /** How many terminals stand before the replacement. */
    public int settled(int form) {
        return form == 0
                ? 0
                : Search.first(
                        trace.leaves().size(),
                        i -> trace.leaves().get(i).index() > replaced(form).index());
    }

    /** The form from the replacement on, as far as it is known at that step. A helper in it is a choice yet to come. */
    public Stream<Node> rest(int form, int step) {
        Node first = trace.nodes().get(form == 0 ? 0 : replaced(form).index() + 1);
        Predicate<Node> isInlined = node -> node.isHelper() && node.decidedAt() <= step;
        return Stream.iterate(
                        first,
                        node -> !node.isBottom(),
                        node -> isInlined.test(node) ? trace.nodes().get(node.index() + 1) : node.below())
                .filter(isInlined.negate());
    }

    /** The whole form at the end of the run, without the choices that it never came to. */
    public List<Symbol> symbols(int form) {
        return Stream.concat(trace.leaves().subList(0, settled(form)).stream(), rest(form, trace.length()))
                .filter(node -> !node.isHelper())
                .map(Node::symbol)
                .toList();
    }
}
