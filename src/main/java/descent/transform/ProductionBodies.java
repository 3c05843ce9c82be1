package descent.transform;

import descent.grammar.Symbol;
import java.util.List;
import java.util.stream.Stream;

/** Joins and cuts the bodies of productions. */
final class ProductionBodies {
    private ProductionBodies() {}

    static List<Symbol> join(List<Symbol> left, List<Symbol> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    static List<Symbol> from(List<Symbol> body, int start) {
        return List.copyOf(body.subList(start, body.size()));
    }

    static boolean startsWith(List<Symbol> body, Symbol symbol) {
        return !body.isEmpty() && body.get(0).equals(symbol);
    }
}
