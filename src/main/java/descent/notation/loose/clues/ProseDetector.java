package descent.notation.loose.clues;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells natural language from a row of symbols. Keywords are words too, so only a long run, or a telling word, counts. */
public final class ProseDetector {
    private static final Pattern WORD = Pattern.compile("\\(?\\p{L}[\\p{Ll}\\p{Lo}'-]{0,40}[.,:)]{0,2}");
    private static final Pattern IDEOGRAPHS = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]{6}");
    private static final Pattern PUNCTUATION = Pattern.compile("[(.,:)]");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** Words that describe a token. */
    private static final Pattern DESCRIBING = Pattern.compile(
            "(?iu)any(thing)?|(c|k|ch)ar[aá][ck]t\\p{L}{1,6}|letters|digits|letras|d[ií]gitos|lettres|chiffres|sequence"
                    + "|sequ[eê]ncia|secuencia|followed|except\\p{L}?|exceto|[qc]ual(quer|quier)|consisting|starting|printable"
                    + "|alphanumeric|ascii|enclosed|valid|regex|usual|любо\\p{L}|буквы|цифры|последовательность");

    /** Words that are common in sentences, and rare as keywords. */
    private static final Set<String> COMMON = Set.of(
            "the", "an", "are", "which", "that", "this", "must", "can", "be", "we", "you", "it", "may", "will", "has",
            "means", "should", "que", "uma", "una", "los", "les", "est", "der", "die", "und");

    /** These stand in long rows in the rules of a programming language. */
    private static final Set<String> KEYWORDS = Set.of(
            "public", "static", "void", "main", "class", "int", "id", "end", "begin", "then", "else", "if", "do");

    private static final int LONG_RUN = 6;

    /** Prose shows early. */
    private static final int MOST_CHARACTERS = 2000;

    private ProseDetector() {}

    public static boolean isWord(String text) {
        return text.length() > 3 && WORD.matcher(text).matches();
    }

    /** Whether the text says in words what a token is, as "any character but a quote" does. */
    public static boolean describe(String text, Predicate<String> isSymbol) {
        return runs(text, isSymbol).stream()
                .anyMatch(run -> run.size() >= 2
                        && run.stream().anyMatch(DESCRIBING.asMatchPredicate())
                        && (run.size() > 2 || run.get(0).startsWith("any")));
    }

    public static boolean areProse(String text, Predicate<String> isSymbol) {
        return IDEOGRAPHS.matcher(text).find()
                || describe(text, isSymbol)
                || runs(text, isSymbol).stream()
                        .anyMatch(run -> run.stream()
                                                .filter(word -> word.length() > 1 && !KEYWORDS.contains(word))
                                                .count()
                                        >= LONG_RUN
                                || (run.size() >= 3 && run.stream().anyMatch(COMMON::contains)));
    }

    /** Whether the text is a sentence, even if some of its words are also symbols. */
    public static boolean isSentence(String text) {
        return runs(text, any -> false).stream()
                .anyMatch(run -> run.size() > 3 && run.stream().anyMatch(COMMON::contains));
    }

    /** How many plain words stand side by side, at most. Single letters are not counted. */
    public static int longestRun(String text, Predicate<String> isSymbol) {
        return runs(text, isSymbol).stream()
                .mapToInt(run ->
                        (int) run.stream().filter(word -> word.length() > 1).count())
                .max()
                .orElse(0);
    }

    private static List<List<String>> runs(String text, Predicate<String> isSymbol) {
        List<List<String>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        SPACE.splitAsStream(text.substring(0, Math.min(text.length(), MOST_CHARACTERS)))
                .forEach(piece -> {
                    List<String> run = runs.get(runs.size() - 1);
                    if (WORD.matcher(piece).matches() && !isSymbol.test(piece)) {
                        run.add(PUNCTUATION.matcher(piece).replaceAll("").toLowerCase(Locale.ROOT));
                    } else if (!run.isEmpty()) {
                        runs.add(new ArrayList<>());
                    }
                });
        return runs;
    }
}
