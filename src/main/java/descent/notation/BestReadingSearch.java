package descent.notation;

import descent.grammar.Lesson;
import descent.notation.checks.OwnInputsScore;
import descent.notation.remarks.Reading;
import descent.notation.remarks.ReadingAttempt;
import descent.notation.remarks.Remarks;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Finds the best reading of a file. The first takes the likelier answer to each question. Each rival answer is then tried
 * on top of the best reading so far, and kept if it scores better. A tie goes to the earlier reading.
 */
final class BestReadingSearch {
    static final int MOST_READINGS = 16;

    /** All further readings together cover no more text than this, so a huge file is read once. */
    static final int MOST_CHARACTERS_REREAD = 400_000;

    private record Scored(ReadingAttempt attempt, Optional<Lesson> lesson, int penalty, Remarks remarks) {
        boolean beats(Scored other) {
            return lesson.isPresent() && (other.lesson.isEmpty() || penalty < other.penalty);
        }
    }

    /** The best reading, and the attempt that gave it. */
    record Result(Reading reading, ReadingAttempt attempt) {}

    private BestReadingSearch() {}

    static Result best(int length, BiFunction<ReadingAttempt, Remarks, Optional<Lesson>> reader) {
        int readings = Math.min(MOST_READINGS, 1 + MOST_CHARACTERS_REREAD / Math.max(1, length));
        Scored best = score(new ReadingAttempt(), reader, false);
        Set<ReadingAttempt.Rival> tried = new HashSet<>();
        while (tried.size() + 1 < readings && (best.lesson.isEmpty() || best.penalty > 0)) {
            Optional<ReadingAttempt.Rival> rival = best.attempt.rivals().stream()
                    .filter(untried -> !tried.contains(untried))
                    .findFirst();
            if (rival.isEmpty()) {
                break;
            }
            tried.add(rival.get());
            Scored other = score(best.attempt.assuming(rival.get()), reader, true);
            best = other.beats(best) ? other : best;
        }
        return new Result(best.remarks.finish(best.lesson.orElse(null)), best.attempt);
    }

    /** Parsing the inputs costs more than reading, so it is left out where there is nothing to compare. */
    private static Scored score(
            ReadingAttempt attempt, BiFunction<ReadingAttempt, Remarks, Optional<Lesson>> reader, boolean isRival) {
        Remarks remarks = new Remarks();
        Optional<Lesson> lesson = reader.apply(attempt, remarks);
        if (isRival || !attempt.rivals().isEmpty()) {
            lesson.ifPresent(read -> OwnInputsScore.weigh(read, remarks));
        }
        return new Scored(attempt, lesson, remarks.penalty(), remarks);
    }
}
