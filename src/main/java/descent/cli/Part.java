package descent.cli;

/** What {@code parse --show} can add. */
enum Part {
    TOKENS,
    STEPS,
    PDA,
    TREE,
    DERIVATION,
    AST
}
