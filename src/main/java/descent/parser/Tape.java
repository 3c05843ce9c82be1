package descent.parser;

import descent.lexer.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of one run, and how far the machine has come in them. */
final class Tape {
    final List<Token> tokens;

    /** For each token that is behind, the step that matched or skipped it. */
    final List<Integer> passedAt;

    /** A token that recovery put before the rest. */
    @Nullable
    Token inserted;

    Tape(List<Token> tokens, int room) {
        this.tokens = tokens;
        passedAt = new ArrayList<>(room);
    }

    int position() {
        return passedAt.size();
    }

    Token lookahead() {
        return ahead(1);
    }

    /** Past the end there is only the end. */
    Token ahead(int distance) {
        if (inserted != null && distance == 1) {
            return inserted;
        }
        return tokens.get(Math.min(tokens.size() - 1, position() + distance - (inserted == null ? 1 : 2)));
    }
}
