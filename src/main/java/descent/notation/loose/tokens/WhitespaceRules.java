package descent.notation.loose.tokens;

import descent.lexer.TokenPattern;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the rules that describe what stands between tokens. No other rule uses them, and they become {@code %skip} lines. */
final class WhitespaceRules {
    private static final Pattern NAME =
            Pattern.compile(".{0,20}(comm?ent\\p{L}{0,6}|komm?enta\\p{L}{1,3}|whitespaces?)|ws|spaces?|blanks?");

    /** Any characters, with more to follow. */
    private static final Pattern UP_TO_CLOSE = Pattern.compile("(?<!\\\\)\\.\\*(?=\\(?\\\\?[*}>-])");

    private WhitespaceRules() {}

    /** By its name, or as ANTLR marks it. */
    static boolean isOne(Outline.Draft rule) {
        return NAME.matcher(SimilarNames.core(rule.head().text())).matches() || isMarked(rule);
    }

    /** The pattern to skip, unless it would swallow names or numbers. A block comment ends at its first close. */
    static Optional<Word> pattern(Outline.Draft rule, Word matcher) {
        if (!matcher.is(Word.Kind.PATTERN)) {
            return Optional.empty();
        }
        String regex = UP_TO_CLOSE.matcher(matcher.text()).replaceFirst("(?s:.*?)");
        if (TokenPattern.fault(regex).isPresent() || com.google.re2j.Pattern.matches(regex, "")) {
            return Optional.empty();
        }
        TokenPattern pattern = new TokenPattern(regex);
        return isMarked(rule) || Stream.of("ab\n", "AB\n", "12\n").allMatch(text -> pattern.lengthAt(text, 0) <= 0)
                ? Optional.of(new Word(Word.Kind.PATTERN, regex, matcher.span(), false))
                : Optional.empty();
    }

    private static boolean isMarked(Outline.Draft rule) {
        return !rule.body().isEmpty() && rule.body().get(rule.body().size() - 1).isBare("skip");
    }
}
