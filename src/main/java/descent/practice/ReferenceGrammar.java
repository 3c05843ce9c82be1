package descent.practice;

import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Lesson;
import descent.lexer.Lexer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

    /** How hard to look beyond the least length. */
    public enum Effort {
        /** A few milliseconds, for a whole class's submissions. */
        BULK(25_000),
        SINGLE(400_000);

        private final long work;

        Effort(long work) {
            this.work = work;
        }
    }

    private final Map<String, Character> codes = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final SentenceEnumerator sentences;
    private int length = -1;

    private ReferenceGrammar(Lesson lesson, int leastLength, long furtherWork) {
        sentences = sentences(lesson, codes, names);
        while (length < LONGEST && sentences.grow(length < leastLength ? MOST_WORK : furtherWork)) {
            length++;
        }
    }

    public static ReferenceGrammar of(Lesson lesson, Effort effort) {
        return new ReferenceGrammar(lesson, LEAST_LENGTH, effort.work);
    }

    /** Up to exactly that length, unless the budget ends before it. */
    public static ReferenceGrammar upTo(Lesson lesson, int length) {
        ReferenceGrammar reference = new ReferenceGrammar(lesson, length, -1);
        reference.length = Math.min(reference.length, length);
        return reference;
    }

    /** How far a comparison can go. */
    public int length() {
        return length;
    }

    public LanguageComparison compare(Lesson submission) {
        List<String> allNames = new ArrayList<>(names);
        SentenceEnumerator theirs = sentences(submission, new HashMap<>(codes), allNames);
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
                    .map(sentence -> new LanguageComparison.Witness(
                            sentence.chars().mapToObj(allNames::get).toList(), expected.contains(sentence)));
            return new LanguageComparison(witness.isPresent() ? size : size - 1, witness);
        }
        return new LanguageComparison(length, Optional.empty());
    }

    /** Two grammars' terminals are the same token if they are spelt alike, or stand for the same sign, as PLUS and "+" do. */
    private static SentenceEnumerator sentences(Lesson lesson, Map<String, Character> codes, List<String> names) {
        Lexer lexer = new Lexer(lesson);
        Set<Character> taken = new HashSet<>();
        return new SentenceEnumerator(lesson.grammar(), terminal -> {
            List<String> keys = Stream.concat(Stream.of(terminal.spelling()), lexer.sign(terminal).stream())
                    .toList();
            char code = keys.stream()
                    .flatMap(key -> Stream.ofNullable(codes.get(key)))
                    .filter(known -> !taken.contains(known))
                    .findFirst()
                    .orElse((char) names.size());
            if (code == names.size()) {
                names.add(terminal.name());
            }
            taken.add(code);
            keys.forEach(key -> codes.putIfAbsent(key, code));
            return code;
        });
    }
}
