package descent.picture.input;

import descent.picture.drawing.Link;
import descent.source.Span;

/** An input as pieces, such as tokens, that are marked differently as the steps go by. */
public interface MarkedText {
    /** How a piece stands at a step. */
    enum Mark {
        AHEAD,
        BEHIND,
        /** White space or a comment that is behind. */
        IGNORED,
        /** Looked past on the way to the current piece. */
        SEEN,
        CURRENT,
        /** Current, and an error. */
        WRONG,
        /** Behind, and was an error. */
        FAULTY,
        /** Thrown away by recovery. */
        DROPPED
    }

    /** At least one: the last piece is the end of the input. */
    int size();

    Span span(int piece);

    /** The piece to keep in view. */
    int current(int step);

    Mark mark(int piece, int step);

    Link link(int piece);
}
