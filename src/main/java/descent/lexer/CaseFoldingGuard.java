package descent.lexer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * RE2/J never finishes compiling a pattern that ignores case and holds one of nine old Cyrillic letters, because their other
 * cases do not lead back to them. Wide ranges take them in by chance, so they are cut out of those.
 */
final class CaseFoldingGuard {
    private static final int FIRST = 0x1C80;
    private static final int LAST = 0x1C88;

    private static final Pattern ANY_CASE = Pattern.compile("\\(\\?[msU]*+i");
    private static final String CHARACTER =
            "\\\\x\\{\\p{XDigit}{1,7}\\}|\\\\x\\p{XDigit}{2}|\\\\[0-7]{1,3}|\\\\.|[^\\\\]";
    private static final Pattern RANGE = Pattern.compile(
            "(" + CHARACTER + ")(?:-(?!\\])(?=\\\\x\\{|[^\\x00-\\x7f])(" + CHARACTER + "))?", Pattern.DOTALL);

    private CaseFoldingGuard() {}

    static String avoided(String regex) {
        return !ANY_CASE.matcher(regex).find()
                ? regex
                : RANGE.matcher(regex).replaceAll(range -> {
                    if (range.group(2) == null || code(range.group(1)) > LAST || code(range.group(2)) < FIRST) {
                        return Matcher.quoteReplacement(range.group());
                    }
                    return Matcher.quoteReplacement((code(range.group(1)) < FIRST ? range.group(1) + "-\\x{1c7f}" : "")
                            + (code(range.group(2)) > LAST ? "\\x{1c89}-" + range.group(2) : ""));
                });
    }

    /** Whether one of the letters stands by itself. */
    static boolean remains(String regex) {
        return ANY_CASE.matcher(regex).find()
                && RANGE.matcher(regex)
                        .results()
                        .map(range -> code(range.group(1)))
                        .anyMatch(c -> c >= FIRST && c <= LAST);
    }

    /** Exact for every character near those nine. */
    private static int code(String character) {
        return character.startsWith("\\x{")
                ? Integer.parseInt(character.substring(3, character.length() - 1), 16)
                : character.codePointBefore(character.length());
    }
}
