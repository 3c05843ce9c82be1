package descent.grammar;

import descent.source.Span;
import java.util.List;
import java.util.stream.Stream;

/** One element of an alternative, as written. */
public sealed interface Term {
    Span span();

    /** Every mention of a symbol in the alternatives, from left to right. */
    static Stream<Use> uses(List<Alternative> alternatives) {
        return alternatives.stream()
                .flatMap(alternative -> alternative.terms().stream())
                .flatMap(term -> term instanceof Group group ? uses(group.alternatives()) : Stream.of((Use) term));
    }

    /** One mention of a symbol. */
    record Use(Symbol symbol, Span span) implements Term {}

    /** Alternatives in brackets, or anything with a postfix operator. */
    record Group(Times times, List<Alternative> alternatives, Span span) implements Term {}

    /** How often a group occurs. */
    enum Times {
        ONCE,
        OPTIONAL,
        ZERO_OR_MORE,
        ONE_OR_MORE
    }
}
