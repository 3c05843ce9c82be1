package descent.notation.remarks;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One go at reading a file: the answers that it takes for granted, and the others that it finds worth a try. */
public final class ReadingAttempt {
    /** Another answer to a close question. */
    public record Rival(NotationQuestion question, String answer) {}

    private final Map<NotationQuestion, String> assumed = new EnumMap<>(NotationQuestion.class);
    private final Set<Rival> rivals = new LinkedHashSet<>();

    public Optional<String> assumed(NotationQuestion question) {
        return Optional.ofNullable(assumed.get(question));
    }

    public void propose(Rival rival) {
        rivals.add(rival);
    }

    public Set<Rival> rivals() {
        return rivals;
    }

    public ReadingAttempt assuming(Rival rival) {
        ReadingAttempt next = new ReadingAttempt();
        next.assumed.putAll(assumed);
        next.assumed.put(rival.question(), rival.answer());
        return next;
    }
}
