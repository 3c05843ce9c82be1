package descent.picture.tree;

import descent.parser.trace.Derivation;
import descent.parser.trace.Trace;
import descent.parser.trace.TreeDerivation;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
import java.util.List;

/** The lines of a derivation, as a {@link DerivationView} shows them. */
public interface SententialForms {
    /** More symbols than this on either side of a replacement fit in no window. */
    int MOST_SYMBOLS = 400;

    /** What a symbol is to its line. */
    enum Role {
        /** A terminal of the part that is done with: the matched prefix, or in a rightmost derivation the suffix. */
        SETTLED,
        /** The nonterminal that the next line replaces. */
        NEXT,
        OTHER
    }

    /** A symbol, and whether this line's replacement put it in. */
    record Word(StyledText text, Role role, boolean isFresh) {}

    /**
     * One line.
     *
     * @param focus the index of the word at which the replacement stands
     */
    record Line(List<Word> words, int focus, Link link) {}

    /** How many lines there are at that step. */
    int size(int step);

    Line line(int index, int step);

    /** The leftmost derivation of a run, as far as the parser has come. */
    static SententialForms of(Trace trace, StyledSpelling spelling) {
        return new FormsOfRun(trace, new Derivation(trace), spelling);
    }

    /** A line for each step. */
    static SententialForms of(TreeDerivation derivation, StyledSpelling spelling) {
        return new FormsOfTree(derivation, spelling);
    }
}
