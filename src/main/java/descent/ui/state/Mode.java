package descent.ui.state;

import java.util.List;

/** What the window is doing with the grammar. Each mode fills the same panes with its own views. */
public enum Mode {
    PARSE("Parse"),
    ANALYZE("Analyze"),
    TRANSFORM("Transform"),
    LEX("Lexer"),
    QUIZ("Be the parser"),
    FILL_SETS("Sets"),
    FILL_TABLE("Table"),
    REPAIR("Repair");

    /** Those of the top bar, where the quiz stands for all of practice. */
    public static final List<Mode> TABS = List.of(PARSE, ANALYZE, TRANSFORM, LEX, QUIZ);

    public static final List<Mode> EXERCISES = List.of(QUIZ, FILL_SETS, FILL_TABLE, REPAIR);

    public final String title;

    Mode(String title) {
        this.title = title;
    }

    public boolean isPractice() {
        return EXERCISES.contains(this);
    }

    /** Whether the student types answers, and there is nothing to step through. */
    public boolean isWritten() {
        return isPractice() && this != QUIZ;
    }

    public boolean hasInput() {
        return this != ANALYZE && !isWritten();
    }

    public Mode tab() {
        return isPractice() ? QUIZ : this;
    }

    public String tabTitle() {
        return isPractice() ? "Practice" : title;
    }

    /** F10 is the menu bar's. */
    public String key() {
        return isPractice() ? "F4" : "F" + (6 + TABS.indexOf(this));
    }
}
