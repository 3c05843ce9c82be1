package descent.grammar;

/** A terminal or a nonterminal. */
public sealed interface Symbol permits Terminal, Nonterminal {
    /** Tells this symbol from every other in its grammar. */
    String name();
}
