package descent.grammar;

import descent.source.Span;
import java.util.List;
import java.util.Optional;

/**
 * A sequence of terms, as written; ε has none.
 *
 * @param prec the name after its {@code %prec}
 */
public record Alternative(List<Term> terms, Span span, Optional<Terminal> prec) {
    public Alternative(List<Term> terms, Span span) {
        this(terms, span, Optional.empty());
    }
}
