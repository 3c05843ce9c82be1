package descent.ui.state;

import java.util.Locale;

/** The panes that can be hidden. They are named for what they show of a parse, and the settings file has those names. */
public enum PaneSlot {
    GRAMMAR("Grammar"),
    CODE("Lower left pane"),
    TREE("Middle pane"),
    CALLS("Upper right pane"),
    PDA("Lower right pane"),
    TREES("Trees before and after");

    public final String title;

    PaneSlot(String title) {
        this.title = title;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
