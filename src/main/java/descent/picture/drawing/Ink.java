package descent.picture.drawing;

/** What a colour means. A {@link Palette} says which colour that is, so every pane and export agrees. */
public enum Ink {
    NONE,
    /** Behind the panes. */
    DESK,
    /** Behind a pane's content. */
    PAPER,
    BORDER,
    EDGE,
    TEXT,
    MUTED,
    KEYWORD,
    NONTERMINAL,
    NONTERMINAL_FILL,
    TERMINAL,
    TERMINAL_FILL,
    NOW,
    NOW_FILL,
    ERROR,
    ERROR_FILL
}
