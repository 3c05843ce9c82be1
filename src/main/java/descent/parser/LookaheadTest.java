package descent.parser;

import descent.grammar.Terminal;
import java.util.List;

/** One of the tests by which a function takes a branch: the token that far ahead is, or is not, among these. */
public record LookaheadTest(int distance, List<Terminal> tokens, boolean isNegated) {}
