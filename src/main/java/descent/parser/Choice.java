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
 * @param rival the production that an adaptive parser ruled out last, or that fits just as well
 */
public record Choice(
        List<Production> cell,
        @Nullable Production taken,
        Basis basis,
        @Nullable Production rival) {
    /** Why that production was taken, or none. */
    public enum Basis {
        /** It is the entry of the table, or in a conflict the first that can start with the token. */
        TABLE,
        /** The token fitted none of the rivals, so an error lies ahead. */
        NONE_FITS,
        /** The token ruled out all the others. */
        ONLY_FIT,
        /** It can accept whatever its rival can, and comes first. */
        AMBIGUITY,
        /** The declared levels chose between going round and returning. */
        PRECEDENCE,
        /** {@code %nonassoc} forbids both. */
        NONASSOCIATIVE,
        /** Looking ahead used up its budget. */
        OVER_BUDGET
    }

    public Choice(List<Production> cell, @Nullable Production taken) {
        this(cell, taken, Basis.TABLE, null);
    }

    public boolean isConflict() {
        return cell.size() > 1;
    }

    /** Whether another entry, which was not tried, might have led to a parse. */
    public boolean mayBeWrong() {
        return isConflict() && basis == Basis.TABLE;
    }

    public Choice by(Basis reason, @Nullable Production chosen, @Nullable Production other) {
        return new Choice(cell, chosen, reason, other);
    }
}
