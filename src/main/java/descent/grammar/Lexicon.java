package descent.grammar;

import java.util.List;
import java.util.Set;

/**
 * What a grammar file says about its tokens.
 *
 * @param skips patterns for text between tokens
 * @param named the terminals written without quotes somewhere, which alone can have a customary meaning
 * @param anyCase whether fixed spellings match in capitals and small letters alike
 */
public record Lexicon(List<TokenRule> tokens, List<String> skips, Set<Terminal> named, boolean anyCase) {}
