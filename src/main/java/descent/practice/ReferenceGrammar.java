package descent.practice;

import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Lesson;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A grammar that others are compared with. Its sentences are found once, and each submission has a budget of its own. */
public final class ReferenceGrammar {
    public static final int LONGEST = 40;

    /** The search goes at least this far, if it can. */
    private static final int LEAST_LENGTH = 8;

    /** In strings put together: well under a second, and under 200 MB. Counting work and not time makes a grade repeatable. */
    private static final long MOST_WORK = 2_000_000;

    /** Beyond the least length it spends a few milliseconds. The covering sentences go further for less. */
    private static final long FURTHER_WORK = 25_000;

    private final CodedLanguage language;
    private final CodedLanguage.Probes probes;
    private final SentenceEnumerator sentences;
    private int length = -1;

    private ReferenceGrammar(Lesson lesson, int leastLength, long furtherWork) {
        language = new CodedLanguage(lesson);
        probes = language.probes();
        sentences = language.enumerator();
        while (length < LONGEST && sentences.grow(length < leastLength ? MOST_WORK : furtherWork)) {
            length++;
        }
    }

    public static ReferenceGrammar of(Lesson lesson) {
        return new ReferenceGrammar(lesson, LEAST_LENGTH, FURTHER_WORK);
    }

    /** Up to exactly that length, unless the budget ends before it. */
    public static ReferenceGrammar upTo(Lesson lesson, int length) {
        ReferenceGrammar reference = new ReferenceGrammar(lesson, length, -1);
        reference.length = Math.min(reference.length, length);
        return reference;
    }

    /** How far a comparison of all sentences can go. */
    public int length() {
        return length;
    }

    /** All short sentences come first, since they give a shortest witness. */
    public LanguageComparison compare(Lesson submission) {
        CodedLanguage theirs = language.beside(submission);
        LanguageComparison ofShort = compareShort(theirs);
        if (ofShort.witness().isPresent()) {
            return ofShort;
        }
        WitnessSearch search = new WitnessSearch(language, theirs);
        Optional<LanguageComparison.Witness> witness = search.among(probes, theirs.probes())
                .map(found -> new LanguageComparison.Witness(theirs.names(found.sentence()), found.isInReference()));
        return new LanguageComparison(
                ofShort.checkedUpTo(),
                search.tried(),
                witness.isEmpty() && (ofShort.isCutShort() || !search.isWhole()),
                witness);
    }

    private LanguageComparison compareShort(CodedLanguage submission) {
        SentenceEnumerator theirs = submission.enumerator();
        for (int size = 0; size <= length; size++) {
            boolean isWhole = theirs.grow(2 * MOST_WORK);
            Set<String> expected = sentences.of(size);
            Set<String> found = theirs.of(size);
            if (isWhole && expected.equals(found)) {
                continue;
            }
            // Where the budget ended, a sentence too many is still proof. One too few is not.
            Optional<LanguageComparison.Witness> witness = Stream.concat(
                            expected.stream().filter(sentence -> isWhole && !found.contains(sentence)),
                            found.stream().filter(sentence -> !expected.contains(sentence)))
                    .min(Comparator.naturalOrder())
                    .map(sentence ->
                            new LanguageComparison.Witness(submission.names(sentence), expected.contains(sentence)));
            return new LanguageComparison(witness.isPresent() ? size : size - 1, 0, witness.isEmpty(), witness);
        }
        return new LanguageComparison(length, 0, false, Optional.empty());
    }
}
