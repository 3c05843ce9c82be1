package descent.cli.reports;

/** What {@code parse --show} can add. */
public enum ShownPart {
    TOKENS,
    STEPS,
    PDA,
    TREE,
    DERIVATION,
    AST
}
