package descent.parser;

import descent.grammar.Terminal;
import descent.lexer.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of one run, and how far the machine has come in them. */
final class Tape {
    private final List<Token> tokens;
    private int position;
    private int matches;
    private int advances;

    /** A token that recovery put before the rest. */
    private @Nullable Token inserted;

    Tape(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Those of the input, with its end last. */
    List<Token> tokens() {
        return tokens;
    }

    /** How many tokens of the input are behind, matched or skipped. */
    int position() {
        return position;
    }

    /** How many tokens of the input have matched. */
    int matches() {
        return matches;
    }

    /** How many tokens are behind, with those that were inserted. */
    int advances() {
        return advances;
    }

    boolean hasInsertion() {
        return inserted != null;
    }

    Token lookahead() {
        return ahead(1);
    }

    /** Past the end there is only the end. */
    Token ahead(int distance) {
        if (inserted != null && distance == 1) {
            return inserted;
        }
        return tokens.get(Math.min(tokens.size() - 1, position + distance - (inserted == null ? 1 : 2)));
    }

    /** Moves past the lookahead, which has matched. */
    void consume() {
        if (inserted == null) {
            position++;
            matches++;
        }
        inserted = null;
        advances++;
    }

    void skip() {
        position++;
        advances++;
    }

    void insert(Terminal type) {
        inserted = Token.inserted(type);
    }

    void withdrawInsertion() {
        inserted = null;
    }
}
