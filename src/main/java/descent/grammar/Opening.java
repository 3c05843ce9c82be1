package descent.grammar;

import java.util.List;

/**
 * What a lesson shows first.
 *
 * @param views none where that is left to Descent
 * @param calls those to make on the token array
 */
public record Opening(List<ViewKind> views, List<LexerCall> calls) {}
