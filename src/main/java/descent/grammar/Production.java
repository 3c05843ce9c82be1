package descent.grammar;

import descent.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A → α in plain BNF.
 *
 * @param index its place in its grammar
 * @param spans the written alternatives that it stands for: several where it is their shared prefix
 */
public record Production(int index, Nonterminal head, List<Symbol> body, List<Span> spans) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Production that
                && index == that.index
                && head.equals(that.head)
                && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return head + " -> "
                + (body.isEmpty() ? "ε" : body.stream().map(Symbol::name).collect(Collectors.joining(" ")));
    }
}
