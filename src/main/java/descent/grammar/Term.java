package descent.grammar;

import descent.source.Span;
import java.util.List;

/** One element of an alternative, as written. */
public sealed interface Term {
    Span span();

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
