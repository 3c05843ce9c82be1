package descent.notation;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One go at reading a file: the answers that it takes for granted, and the others that it finds worth a try. */
final class Trial {
    /** Another answer to a close question. */
    record Rival(Question question, String answer) {}

    private final Map<Question, String> assumed = new EnumMap<>(Question.class);
    private final Set<Rival> rivals = new LinkedHashSet<>();

    Optional<String> assumed(Question question) {
        return Optional.ofNullable(assumed.get(question));
    }

    void propose(Rival rival) {
        rivals.add(rival);
    }

    Set<Rival> rivals() {
        return rivals;
    }

    Trial assuming(Rival rival) {
        Trial next = new Trial();
        next.assumed.putAll(assumed);
        next.assumed.put(rival.question(), rival.answer());
        return next;
    }
}
