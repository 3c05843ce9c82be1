package descent.ui.state;

import java.util.Locale;

/** The panes that can be hidden. They are named for what they show of a parse, and the settings file has those names. */
public enum PaneSlot {
    GRAMMAR,
    CODE,
    TREE,
    CALLS,
    PDA,
    TREES,
    PROGRAM;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
