package descent.ui.state;

import descent.picture.topics.Question;
import descent.picture.topics.Topic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the window is doing with the grammar. Each mode fills the same panes with its own views. */
public enum Mode {
    PARSE("Parse", "Functions", Topic.PARSE),
    TABLE_DRIVEN("Table-driven parser", "Table", Topic.TABLE_DRIVEN),
    DERIVATIONS("Leftmost and rightmost derivations", "Derivations", Topic.DERIVATIONS),
    ANALYZE("Analyze", "Passes", Topic.ANALYSIS),
    WORKLIST("FIRST by worklist", "Worklist", Topic.WORKLIST),
    LOOKAHEAD("FIRST and FOLLOW of k tokens", "k tokens", Topic.LOOKAHEAD),
    TRANSFORM("Transform"),
    LEX("Lexer", "Longest match", Topic.LEXER),
    TOKEN_ARRAY("getToken and peek, by hand", "Token array", Topic.TOKEN_ARRAY),
    QUIZ("Be the parser"),
    FILL_SETS("Sets"),
    FILL_TABLE("Table"),
    REPAIR("Repair");

    /** Those of the top bar. Each stands for its variants too, and the quiz for all of practice. */
    public static final List<Mode> TABS = List.of(PARSE, ANALYZE, TRANSFORM, LEX, QUIZ);

    public static final List<Mode> EXERCISES = List.of(QUIZ, FILL_SETS, FILL_TABLE, REPAIR);

    public final String title;

    /** What the switch beside the scrubber calls it. */
    public final String variantTitle;

    private final @Nullable Topic topic;

    Mode(String title) {
        this(title, title, null);
    }

    Mode(String title, String variantTitle, @Nullable Topic topic) {
        this.title = title;
        this.variantTitle = variantTitle;
        this.topic = topic;
    }

    static Mode of(Topic topic) {
        return Stream.of(values())
                .filter(mode -> mode.topic == topic)
                .findFirst()
                .orElseThrow();
    }

    Optional<Topic> topic() {
        return Optional.ofNullable(topic);
    }

    public Optional<Question> question() {
        return switch (this) {
            case QUIZ -> Optional.of(Question.MOVE);
            case FILL_SETS -> Optional.of(Question.SETS);
            case FILL_TABLE -> Optional.of(Question.TABLE);
            case REPAIR -> Optional.of(Question.REPAIR);
            default -> Optional.empty();
        };
    }

    public boolean isPractice() {
        return EXERCISES.contains(this);
    }

    /** Whether the student types answers, and there is nothing to step through. */
    public boolean isWritten() {
        return isPractice() && this != QUIZ;
    }

    public boolean hasInput() {
        return topic().map(Topic::hasInput).orElse(!isWritten());
    }

    /** Whether it steps through a run under the chosen policy. */
    public boolean runsParser() {
        return this == PARSE || this == TABLE_DRIVEN;
    }

    public Mode tab() {
        return switch (this) {
            case PARSE, TABLE_DRIVEN, DERIVATIONS -> PARSE;
            case ANALYZE, WORKLIST, LOOKAHEAD -> ANALYZE;
            case LEX, TOKEN_ARRAY -> LEX;
            case TRANSFORM -> TRANSFORM;
            case QUIZ, FILL_SETS, FILL_TABLE, REPAIR -> QUIZ;
        };
    }

    /** The modes that the switch offers beside this one, itself among them. Practice has a bar of its own. */
    public List<Mode> variants() {
        return isPractice()
                ? List.of(this)
                : Stream.of(values()).filter(mode -> mode.tab() == tab()).toList();
    }

    public String tabTitle() {
        return isPractice() ? "Practice" : title;
    }

    /** F10 is the menu bar's. */
    public String key() {
        return isPractice() ? "F4" : "F" + (6 + TABS.indexOf(tab()));
    }
}
