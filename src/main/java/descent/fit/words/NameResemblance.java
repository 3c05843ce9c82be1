package descent.fit.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** How far a word or sign of a sample agrees with a token's name that is not that text, taking both part by part. */
public enum NameResemblance {
    NONE,
    /** The name says more: BEGIN_PROG for {@code begin}, or CMP_GREATER for {@code >}. */
    PARTIAL,
    /** It says the same in other words: FIN_PROGRAMA for {@code end_program}. */
    FULL;

    private static final int SHORTEST_STEM = 3;

    public static NameResemblance of(TokenName name, String text) {
        List<String> parts = name.parts();
        if (!SampleText.isWord(text)) {
            return namesSign(parts, text) ? PARTIAL : NONE;
        }
        String word = String.join("", TokenName.plainParts(text));
        if (word.isEmpty()) {
            return NONE;
        }
        // The keyword's parts may come in the other order, as in END_PROGRAM for programEnd.
        List<String> reversed = new ArrayList<>(parts);
        Collections.reverse(reversed);
        if (spell(parts, word) || spell(reversed, word)) {
            return FULL;
        }
        return runs(parts).stream().anyMatch(run -> spell(run, word)) ? PARTIAL : NONE;
    }

    private static boolean namesSign(List<String> parts, String sign) {
        return runs(parts).stream()
                .flatMap(run -> TokenNameTable.find(run).stream())
                .anyMatch(row -> row.texts().contains(sign));
    }

    /** The stretches of parts, short of them all. */
    private static List<List<String>> runs(List<String> parts) {
        List<List<String>> runs = new ArrayList<>();
        for (int from = 0; from < parts.size(); from++) {
            for (int to = from + 1; to <= parts.size() && to - from < parts.size(); to++) {
                runs.add(parts.subList(from, to));
            }
        }
        return runs;
    }

    /** Whether the word is those parts in a row, each as it is or as a synonym. The last may be cut short or written out. */
    private static boolean spell(List<String> parts, String word) {
        String first = parts.get(0);
        Stream<String> forms = Stream.concat(
                Stream.of(first), TokenNameTable.synonyms(first).stream().map(TokenName::plain));
        if (parts.size() == 1) {
            return forms.anyMatch(form -> form.equals(word) && word.length() > 1)
                    || abbreviates(first, word)
                    || abbreviates(word, first);
        }
        return forms.distinct()
                .anyMatch(form ->
                        word.startsWith(form) && spell(parts.subList(1, parts.size()), word.substring(form.length())));
    }

    /** One letter more or less is a slip. */
    public static boolean abbreviates(String shorter, String longer) {
        return shorter.length() >= SHORTEST_STEM
                && longer.length() >= shorter.length() + 2
                && longer.startsWith(shorter);
    }
}
