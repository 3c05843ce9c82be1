package descent.picture;

import descent.lexer.Token;
import descent.parser.PdaRow;
import descent.parser.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The three columns of the PDA's table as text. */
public final class PdaText {
    private final Trace trace;
    private final Spelling spelling;
    private final Phrase gap;

    public PdaText(Trace trace, Conventions conventions) {
        this.trace = trace;
        spelling = new Spelling(trace.program(), conventions);
        gap = trace.tokens().stream().allMatch(token -> spelling.text(token).length() == 1)
                ? Phrase.EMPTY
                : Phrase.SPACE;
    }

    /** The symbols nearest the top, up to a number, then an ellipsis. */
    public Phrase stack(PdaRow row, int most) {
        List<Phrase> cells = new ArrayList<>(
                row.stack().limit(most + 1L).map(spelling::brief).toList());
        if (cells.size() > most) {
            cells.set(most, Phrase.ELLIPSIS);
        }
        if (isTopRight()) {
            Collections.reverse(cells);
        }
        return Phrase.join(Phrase.SPACE, cells);
    }

    /** The tokens still to be read, up to a number, then an ellipsis. */
    public Phrase input(PdaRow row, int most) {
        List<Token> rest = trace.tokens().subList(row.position(), trace.tokens().size());
        Phrase shown = Phrase.join(
                gap,
                rest.stream()
                        .limit(most)
                        .map(token -> Phrase.code(spelling.text(token)))
                        .toList());
        return rest.size() > most ? shown.then(Phrase.ELLIPSIS) : shown;
    }

    public Phrase action(PdaRow row) {
        return switch (row.action()) {
            case EXPAND -> spelling.production(row.top().production().orElseThrow(), spelling::brief);
            case MATCH -> Phrase.source("match %s", spelling.brief(row.top().symbol()));
            case ACCEPT -> Phrase.code("accept", Ink.TERMINAL).bold();
            case ERROR -> Phrase.code("error", Ink.ERROR).bold();
        };
    }

    boolean isTopRight() {
        return spelling.conventions().stackTop() == Conventions.StackTop.RIGHT;
    }
}
