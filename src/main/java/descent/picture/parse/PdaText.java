package descent.picture.parse;

import descent.lexer.Token;
import descent.parser.PdaRow;
import descent.parser.Trace;
import descent.picture.Conventions;
import descent.picture.Spelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The three columns of the PDA's table as text. */
public final class PdaText {
    private final Trace trace;
    private final Spelling spelling;
    private final Phrase gap;

    public PdaText(Trace trace, Conventions conventions) {
        this.trace = trace;
        spelling = new Spelling(trace.program(), conventions);
        List<Token> tokens = trace.tokens();
        IntPredicate isWord = i -> i < tokens.size()
                && !tokens.get(i).text().equals(tokens.get(i).type().spelling())
                && Character.isLetterOrDigit(spelling.text(tokens.get(i)).charAt(0));
        // Single characters are set close, as textbooks do, unless two names or numbers would then read as one.
        gap = IntStream.range(0, tokens.size())
                        .allMatch(i ->
                                spelling.text(tokens.get(i)).length() == 1 && !(isWord.test(i) && isWord.test(i + 1)))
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
        if (row.lookahead().isInserted() && row.action() != PdaRow.Action.INSERT) {
            shown = Phrase.join(
                    gap, List.of(spelling.brief(row.lookahead().type()).inked(Ink.KEYWORD), shown));
        }
        return rest.size() > most ? shown.then(Phrase.ELLIPSIS) : shown;
    }

    public Phrase action(PdaRow row) {
        return switch (row.action()) {
            case EXPAND -> spelling.production(row.top().production().orElseThrow(), spelling::brief);
            case MATCH -> Phrase.source("match %s", spelling.brief(row.top().symbol()));
            case ACCEPT -> Phrase.code("accept", Ink.TERMINAL).bold();
            case SKIP -> Phrase.code("skip " + spelling.text(row.lookahead()), Ink.ERROR);
            case INSERT ->
                Phrase.source("insert %s", spelling.brief(row.lookahead().type()))
                        .inked(Ink.ERROR);
            case POP ->
                Phrase.source("pop %s", spelling.brief(row.top().symbol())).inked(Ink.ERROR);
            case ERROR -> Phrase.code("error", Ink.ERROR).bold();
        };
    }

    boolean isTopRight() {
        return spelling.conventions().stackTop() == Conventions.StackTop.RIGHT;
    }
}
