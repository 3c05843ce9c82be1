package descent.notation.editing;

import descent.source.QuickFix;
import descent.source.Span;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A search for a fixed text.
 *
 * @param wholeNames whether to pass over a part of a longer name, such as the E of E' or of E_list
 */
public record TextSearch(String wanted, boolean matchesCase, boolean wholeNames) {
    private static final String LETTER = "[\\p{L}\\p{N}\\p{M}_]";
    private static final Pattern OPENS_NAME = Pattern.compile("^" + LETTER);
    private static final Pattern CLOSES_NAME = Pattern.compile(LETTER + "['′″’]*$");

    /** From the top; they do not overlap. */
    public List<Span> in(String text) {
        if (wanted.isEmpty()) {
            return List.of();
        }
        return Pattern.compile(regex(), matchesCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text)
                .results()
                .map(match -> new Span(match.start(), match.end()))
                .toList();
    }

    public QuickFix.Edit replacingAll(String text, String replacement) {
        return new QuickFix.Edit(
                "Replace all",
                in(text).stream()
                        .map(match -> new QuickFix.Change(match, replacement))
                        .toList());
    }

    /** An apostrophe after a name is a prime, unless another one opens the name. */
    private String regex() {
        String name = Pattern.quote(wanted);
        if (wholeNames && CLOSES_NAME.matcher(wanted).find()) {
            name = "(?:(?<=')" + name + "|" + name + "(?!['′″’]))(?!-?" + LETTER + ")";
        }
        return wholeNames && OPENS_NAME.matcher(wanted).find() ? "(?<!" + LETTER + "-?)" + name : name;
    }
}
