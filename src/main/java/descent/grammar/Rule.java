package descent.grammar;

import descent.source.Span;
import java.util.List;

/** A left side with its alternatives, as written. A nonterminal may have several rules. */
public record Rule(Nonterminal head, Span headSpan, List<Alternative> alternatives) {}
