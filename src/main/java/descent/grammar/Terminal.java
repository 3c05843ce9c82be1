package descent.grammar;

/**
 * A type of token.
 *
 * @param name the spelling, in quotes only where it would be mistaken for a nonterminal, ε or the end of input
 * @param spelling as written, without quotes; empty for the two terminals that no grammar can mention
 */
public record Terminal(String name, String spelling) implements Symbol {
    public static final Terminal END = new Terminal("$", "");

    /** The type of a character that no token rule matches. */
    public static final Terminal ERROR = new Terminal("ERROR", "");

    public static Terminal of(String spelling) {
        return new Terminal(spelling, spelling);
    }

    public boolean isEnd() {
        return spelling.isEmpty() && name.equals(END.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
