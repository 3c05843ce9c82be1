package descent.notation.loose.signs;

import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a file says the long way, with recursion, ε and separate alternatives. Its author needs no brackets for that. */
final class PlainBnfClues {
    /** Longer alternatives are not compared. */
    private static final int LONGEST = 30;

    private final Set<List<String>> productions = new HashSet<>();
    private boolean hasRecursion;
    private boolean hasEmpty;

    PlainBnfClues(List<Outline.Draft> drafts) {
        for (Outline.Draft draft : drafts) {
            String head = draft.head().text();
            for (List<Word> words : Dialect.alternatives(draft.body())) {
                boolean isEmpty = words.isEmpty() || (words.size() == 1 && meansEmpty(words.get(0)));
                hasEmpty |= isEmpty;
                productions.add(production(draft, isEmpty ? Stream.of() : words.stream()));
                if (words.size() > 1
                        && (words.get(0).isBare(head)
                                || words.get(words.size() - 1).isBare(head))) {
                    hasRecursion = true;
                }
            }
        }
    }

    static boolean meansEmpty(Word word) {
        return Dialect.spellsEmpty(word) || EmptySpellings.looksEmpty(word.text());
    }

    /** Whether the file has an empty alternative, or a rule that begins or ends with itself. */
    boolean isShown() {
        return hasEmpty || hasRecursion;
    }

    boolean hasEmpty() {
        return hasEmpty;
    }

    /** As in {@code id | id [ num ]}: left out as an option, the pair would leave another alternative of its rule. */
    boolean hasSiblingWithout(BracketPair pair) {
        List<Word> body = pair.rule().body();
        int from = pair.open();
        int to = pair.close() + 1;
        while (from > 0 && !body.get(from - 1).is(Word.Kind.BAR) && pair.open() - from < LONGEST) {
            from--;
        }
        while (to < body.size() && !body.get(to).is(Word.Kind.BAR) && to - pair.close() < LONGEST) {
            to++;
        }
        return pair.open() - from < LONGEST
                && to - pair.close() < LONGEST
                && productions.contains(production(
                        pair.rule(),
                        Stream.concat(
                                body.subList(from, pair.open()).stream(),
                                body.subList(pair.close() + 1, to).stream())));
    }

    private static List<String> production(Outline.Draft rule, Stream<Word> words) {
        return Stream.concat(Stream.of(rule.head()), words).map(Word::text).toList();
    }
}
