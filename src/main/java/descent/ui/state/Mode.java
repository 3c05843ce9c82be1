package descent.ui.state;

import descent.picture.ViewKind;
import java.util.List;
import java.util.Map;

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

    /** The tabs of a pane in this mode; with none, the pane is not there. */
    public List<ViewKind> views(PaneSlot slot) {
        Map<PaneSlot, List<ViewKind>> tabs = switch (this) {
            case PARSE ->
                Map.of(
                        PaneSlot.CODE, List.of(ViewKind.CODE),
                        PaneSlot.TREE, List.of(ViewKind.TREE, ViewKind.DERIVATION, ViewKind.TRACE),
                        PaneSlot.CALLS, List.of(ViewKind.CALLS),
                        PaneSlot.PDA, List.of(ViewKind.PDA, ViewKind.TABLE, ViewKind.AST));
            case ANALYZE ->
                Map.of(
                        PaneSlot.CODE, List.of(ViewKind.PRODUCTIONS),
                        PaneSlot.TREE, List.of(ViewKind.SETS, ViewKind.TABLE, ViewKind.AMBIGUITY),
                        PaneSlot.CALLS, List.of(ViewKind.WHY),
                        PaneSlot.PDA, List.of(ViewKind.PASSES, ViewKind.CONFLICTS, ViewKind.EXAMPLES));
            case LEX -> Map.of(PaneSlot.TREE, List.of(ViewKind.MATCHES), PaneSlot.CALLS, List.of(ViewKind.TOKENS));
            case TRANSFORM -> Map.of(PaneSlot.TREE, List.of(ViewKind.REWRITE), PaneSlot.TREES, List.of(ViewKind.TREES));
            case QUIZ ->
                Map.of(
                        PaneSlot.CODE, List.of(ViewKind.PRODUCTIONS),
                        PaneSlot.TREE, List.of(ViewKind.CHOICES),
                        PaneSlot.CALLS, List.of(ViewKind.TREE),
                        PaneSlot.PDA, List.of(ViewKind.PDA));
            case FILL_SETS, FILL_TABLE -> Map.of(PaneSlot.CODE, List.of(ViewKind.PRODUCTIONS));
            case REPAIR -> Map.of();
        };
        return tabs.getOrDefault(slot, List.of());
    }
}
