package descent.practice;

import java.util.Locale;
import java.util.Optional;

/** What a fresh exercise is made from. The same three values give the same lesson. */
public record ExerciseSpec(Topic topic, Difficulty difficulty, int seed) {
    /** What the grammar is built to practise. */
    public enum Topic {
        NULLABLE(
                "Nullable chains",
                "Some nonterminal here can vanish only because others can. Work out nullable, FIRST and FOLLOW, and then the table."),
        FOLLOW(
                "FOLLOW cycles",
                "Some FOLLOW sets here include each other. Work out nullable, FIRST and FOLLOW, and then the table."),
        RECURSION("Left recursion", "This grammar is left-recursive. Rewrite it to be LL(1), with the same language."),
        FACTORING(
                "Factoring",
                "Some alternatives here start alike. Rewrite the grammar to be LL(1), with the same language.");

        private final String title;
        private final String task;

        Topic(String title, String task) {
            this.title = title;
            this.task = task;
        }

        public String title() {
            return title;
        }

        public boolean wantsRepair() {
            return this == RECURSION || this == FACTORING;
        }
    }

    /** How many nonterminals there are, and how well the topic hides. */
    public enum Difficulty {
        EASY(3),
        MEDIUM(4),
        HARD(5);

        final int nonterminals;

        Difficulty(int nonterminals) {
            this.nonterminals = nonterminals;
        }
    }

    /** Reads {@link #key}. */
    public static Optional<ExerciseSpec> of(String key) {
        String[] parts = key.toUpperCase(Locale.ROOT).split("-", 3);
        try {
            return parts.length < 3
                    ? Optional.empty()
                    : Optional.of(new ExerciseSpec(
                            Topic.valueOf(parts[0]), Difficulty.valueOf(parts[1]), Integer.parseInt(parts[2])));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** Such as {@code follow-easy-7}. */
    public String key() {
        return (topic + "-" + difficulty + "-" + seed).toLowerCase(Locale.ROOT);
    }

    public String title() {
        return topic.title + ", " + difficulty.name().toLowerCase(Locale.ROOT) + ", no. " + seed;
    }

    /** The text of a grammar file. */
    public String lesson() {
        return new ExerciseGenerator(this).make("%title " + title() + "\n%note " + topic.task + "\n");
    }
}
