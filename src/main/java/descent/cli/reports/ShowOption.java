package descent.cli.reports;

/** What {@code parse --show} can add. */
public enum ShowOption {
    TOKENS,
    STEPS,
    PDA,
    TREE,
    DERIVATION,
    RIGHTMOST,
    AST
}
