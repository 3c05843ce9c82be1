package descent.notation.loose.signs;

import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.RuleReferences;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a name with no rule as the rule from which it differs only by case, hyphens, underscores or angle brackets. */
public final class NameVariants {
    /** Shorter names are told apart by case on purpose. */
    private static final int SHORTEST = 3;

    private NameVariants() {}

    /** Some write a name in angle brackets where it is used and without them on the left, or the other way round. */
    public static void matchAngles(List<Outline.Draft> drafts, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        RuleReferences references = RuleReferences.of(drafts);
        Map<String, String> meant = new HashMap<>();
        for (String head : heads) {
            String other = head.startsWith("<") ? head.substring(1, head.length() - 1) : "<" + head + ">";
            if (!references.isUsed(head) && references.isUsed(other) && !heads.contains(other)) {
                meant.put(other, head);
            }
        }
        if (meant.size() < 2 || meant.size() * 2 < heads.size()) {
            return;
        }
        remarks.foreign();
        remarks.note(drafts.get(0).head().span(), "A name is read as the same with and without its angle brackets.");
        for (Outline.Draft draft : drafts) {
            draft.body()
                    .replaceAll(word -> word.is(Word.Kind.NAME) && meant.containsKey(word.text())
                            ? new Word(
                                    Word.Kind.NAME,
                                    Objects.requireNonNull(meant.get(word.text())),
                                    word.span(),
                                    word.touching())
                            : word);
        }
    }

    /** {@code defined} has the names of all rules and tokens. */
    public static void match(List<Outline.Draft> drafts, Set<String> defined, Guesses guesses) {
        if (!guesses.holds(NotationQuestion.NAMES, () -> !guesses.isLesson())) {
            return;
        }
        Map<String, List<String>> heads =
                Outline.heads(drafts).stream().collect(Collectors.groupingBy(SimilarNames::core));
        if (Outline.words(drafts)
                .noneMatch(
                        word -> !defined.contains(word.text()) && heads.containsKey(SimilarNames.core(word.text())))) {
            return;
        }
        boolean quotesKeywords = Outline.words(drafts)
                                .filter(word ->
                                        word.is(Word.Kind.QUOTED) && word.text().matches("\\p{L}{2,20}"))
                                .map(Word::text)
                                .distinct()
                                .count()
                        > 2
                || hasOnlyCapitalKeywords(drafts, defined, heads.keySet());
        Map<String, String> meant = new HashMap<>();
        Outline.words(drafts)
                .filter(word ->
                        word.is(Word.Kind.NAME) && !defined.contains(word.text()) && !PlainBnfClues.meansEmpty(word))
                .map(Word::text)
                .distinct()
                .forEach(name -> Optional.ofNullable(heads.get(SimilarNames.core(name)))
                        .filter(alike -> alike.size() == 1 && isVariant(name, alike.get(0), quotesKeywords))
                        .ifPresent(alike -> meant.put(name, alike.get(0))));
        // In Number -> number and If -> if e then s, the word in the rule of its own name is a terminal.
        drafts.forEach(draft -> draft.body()
                .forEach(word -> meant.remove(word.text(), draft.head().text())));
        drafts.forEach(draft -> draft.body().replaceAll(word -> {
            String name = word.is(Word.Kind.NAME) ? meant.get(word.text()) : null;
            if (name == null) {
                return word;
            }
            guesses.state(
                    NotationQuestion.NAMES,
                    word.span(),
                    Prose.excerpt(word.text()) + " has no rule, and is read as " + Prose.excerpt(name) + ".",
                    "exact",
                    "Read it as a terminal");
            return new Word(Word.Kind.NAME, name, word.span(), word.touching());
        }));
    }

    /** Then a word in small letters is no keyword either. */
    private static boolean hasOnlyCapitalKeywords(List<Outline.Draft> drafts, Set<String> defined, Set<String> cores) {
        Map<Boolean, Long> counts = Outline.words(drafts)
                .filter(word -> word.is(Word.Kind.NAME) && !PlainBnfClues.meansEmpty(word))
                .map(Word::text)
                .distinct()
                .filter(name -> !defined.contains(name) && !name.startsWith("<"))
                .filter(name -> TokenNameHints.isInCapitals(name) || !cores.contains(SimilarNames.core(name)))
                .collect(Collectors.partitioningBy(TokenNameHints::isInCapitals, Collectors.counting()));
        return counts.getOrDefault(true, 0L) > 4 && counts.getOrDefault(false, 0L) == 0;
    }

    /** A name in capitals may be a token, and one plain word a keyword, beside the rule that is named after it. */
    private static boolean isVariant(String name, String head, boolean quotesKeywords) {
        if (SimilarNames.core(name).length() < SHORTEST
                || TokenNameHints.isInCapitals(name) != TokenNameHints.isInCapitals(head)) {
            return false;
        }
        return name.startsWith("<")
                || quotesKeywords
                || (hasSeveralWords(name) && name.startsWith("<") == head.startsWith("<"));
    }

    private static boolean hasSeveralWords(String name) {
        return name.length() < 60 && name.matches(".*(\\p{L}[-_]\\p{L}|\\p{Ll}\\p{Lu}).*");
    }
}
