package descent.parser;

import descent.grammar.Production;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the parser does for one nonterminal and one lookahead.
 *
 * @param cell the entries of the table
 * @param taken null for a syntax error. A function with nothing to choose, and an {@code if} or {@code while} that
 *     is passed by, carry on even where the cell is blank.
 * @param isGuess whether a further token fitted none of the rivals
 */
public record Choice(List<Production> cell, @Nullable Production taken, boolean isGuess) {
    public Choice(List<Production> cell, @Nullable Production taken) {
        this(cell, taken, false);
    }

    public boolean isConflict() {
        return cell.size() > 1;
    }
}
