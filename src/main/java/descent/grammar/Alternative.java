package descent.grammar;

import descent.source.Span;
import java.util.List;

/** A sequence of terms, as written; ε has none. */
public record Alternative(List<Term> terms, Span span) {}
