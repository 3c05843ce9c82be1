package descent.source;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Small pieces of English that many messages share. */
public final class Prose {
    private static final int LONGEST_QUOTATION = 30;

    private Prose() {}

    /** "a", "a or b", "a, b or c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** "1 token", "2,000 tokens". */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Whether each word of a search is somewhere in the text, in either case. */
    public static boolean hasWords(String text, String query) {
        return Arrays.stream(query.toLowerCase(Locale.ROOT).split("[\\s-]+"))
                .allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /** A user's text, short and visible enough to stand in a sentence. */
    public static String excerpt(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTATION
                ? visible(text)
                : visible(text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTATION - 1))) + "…";
    }

    /** Spells out line breaks and other characters that would not show. */
    public static String visible(String text) {
        return spelling(text, Prose::isInvisible);
    }

    /** The same for running text, which keeps the marks that join its letters and give their direction. */
    public static String printable(String text) {
        return spelling(text, c -> isInvisible(c) && Character.getType(c) != Character.FORMAT);
    }

    private static String spelling(String text, IntPredicate isSpelt) {
        if (text.codePoints().noneMatch(isSpelt)) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .forEach(c -> shown.append(
                        switch (c) {
                            case '\n' -> "\\n";
                            case '\r' -> "\\r";
                            case '\t' -> "\\t";
                            default -> isSpelt.test(c) ? String.format("\\u%04X", c) : Character.toString(c);
                        }));
        return shown.toString();
    }

    private static boolean isInvisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> true;
            case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
