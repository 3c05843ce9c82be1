package descent.grammar;

import descent.source.Span;

/** An {@code %accept} or {@code %reject} line: an input that the grammar should, or should not, derive. */
public record TestInput(String input, boolean isSentence, Span span) {}
