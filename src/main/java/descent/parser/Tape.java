package descent.parser;

import descent.grammar.Terminal;
import descent.lexer.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of one run, and how far the machine has come in them. */
public final class Tape {
    private final List<Token> tokens;
    private int position;
    private int matches;
    private int advances;

    /** A token that recovery put before the rest. */
    private @Nullable Token inserted;

    public Tape(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Those of the input, with its end last. */
    public List<Token> tokens() {
        return tokens;
    }

    /** How many tokens of the input are behind, matched or skipped. */
    public int position() {
        return position;
    }

    /** How many tokens of the input have matched. */
    public int matches() {
        return matches;
    }

    /** How many tokens are behind, with those that were inserted. */
    public int advances() {
        return advances;
    }

    public boolean hasInsertion() {
        return inserted != null;
    }

    public Token lookahead() {
        return ahead(1);
    }

    /** Past the end there is only the end. */
    public Token ahead(int distance) {
        if (inserted != null && distance == 1) {
            return inserted;
        }
        return tokens.get(Math.min(tokens.size() - 1, position + distance - (inserted == null ? 1 : 2)));
    }

    /** Moves past the lookahead, which has matched. */
    public void consume() {
        if (inserted == null) {
            position++;
            matches++;
        }
        inserted = null;
        advances++;
    }

    public void skip() {
        position++;
        advances++;
    }

    public void insert(Terminal type) {
        inserted = Token.inserted(type);
    }

    public void withdrawInsertion() {
        inserted = null;
    }
}
