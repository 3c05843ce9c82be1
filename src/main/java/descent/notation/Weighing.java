package descent.notation;

import descent.grammar.Lesson;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Finds the best reading of a file. The first takes the likelier answer to each question. Each rival answer is then tried
 * on top of the best reading so far, and kept if it scores better. A tie goes to the earlier reading.
 */
final class Weighing {
    static final int MOST_READINGS = 16;

    /** All further readings together cover no more text than this, so a huge file is read once. */
    static final int MOST_CHARACTERS_REREAD = 400_000;

    private record Scored(Trial trial, Optional<Lesson> lesson, int penalty, Remarks remarks) {
        boolean beats(Scored other) {
            return lesson.isPresent() && (other.lesson.isEmpty() || penalty < other.penalty);
        }
    }

    /** The best reading, and the trial that gave it. */
    record Result(Reading reading, Trial trial) {}

    private Weighing() {}

    static Result best(int length, BiFunction<Trial, Remarks, Optional<Lesson>> reader) {
        int readings = Math.min(MOST_READINGS, 1 + MOST_CHARACTERS_REREAD / Math.max(1, length));
        Scored best = score(new Trial(), reader, false);
        Set<Trial.Rival> tried = new HashSet<>();
        while (tried.size() + 1 < readings && (best.lesson.isEmpty() || best.penalty > 0)) {
            Optional<Trial.Rival> rival = best.trial.rivals().stream()
                    .filter(untried -> !tried.contains(untried))
                    .findFirst();
            if (rival.isEmpty()) {
                break;
            }
            tried.add(rival.get());
            Scored other = score(best.trial.assuming(rival.get()), reader, true);
            best = other.beats(best) ? other : best;
        }
        return new Result(best.remarks.finish(best.lesson.orElse(null)), best.trial);
    }

    /** Parsing the inputs costs more than reading, so it is left out where there is nothing to compare. */
    private static Scored score(Trial trial, BiFunction<Trial, Remarks, Optional<Lesson>> reader, boolean isRival) {
        Remarks remarks = new Remarks();
        Optional<Lesson> lesson = reader.apply(trial, remarks);
        if (isRival || !trial.rivals().isEmpty()) {
            lesson.ifPresent(read -> OwnInputs.weigh(read, remarks));
        }
        return new Scored(trial, lesson, remarks.penalty(), remarks);
    }
}
