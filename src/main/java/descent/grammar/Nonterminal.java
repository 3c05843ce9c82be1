package descent.grammar;

/** A symbol that has a rule. */
public record Nonterminal(String name) implements Symbol {
    @Override
    public String toString() {
        return name;
    }
}
