package descent.grammar;

import descent.source.Span;

/**
 * What a lesson's author calls the AST's nodes for one alternative.
 *
 * @param alternative its place in the text; it may stand inside brackets
 */
public record NodeName(String name, Span alternative) {}
