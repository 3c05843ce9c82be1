package descent.cli;

/** What {@code parse --show} can add. */
enum ShownPart {
    TOKENS,
    STEPS,
    PDA,
    TREE,
    DERIVATION,
    AST
}
