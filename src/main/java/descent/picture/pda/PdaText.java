package descent.picture.pda;

import descent.grammar.Conventions;
import descent.lexer.Token;
import descent.parser.trace.PdaRow;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The three columns of the PDA's table as text. */
public final class PdaText {
    private final Trace trace;
    private final StyledSpelling spelling;
    private final StyledText gap;

    public PdaText(Trace trace, Conventions conventions) {
        this.trace = trace;
        spelling = new StyledSpelling(trace.parser(), conventions);
        List<Token> tokens = trace.tokens();
        IntPredicate isWord = i -> i < tokens.size()
                && !tokens.get(i).text().equals(tokens.get(i).type().spelling())
                && Character.isLetterOrDigit(spelling.text(tokens.get(i)).charAt(0));
        // Single characters are set close, as textbooks do, unless two names or numbers would then read as one.
        gap = IntStream.range(0, tokens.size())
                        .allMatch(i ->
                                spelling.text(tokens.get(i)).length() == 1 && !(isWord.test(i) && isWord.test(i + 1)))
                ? StyledText.EMPTY
                : StyledText.SPACE;
    }

    /** The symbols nearest the top, up to a number, then an ellipsis. */
    public StyledText stack(PdaRow row, int most) {
        List<StyledText> cells = new ArrayList<>(
                row.stack().limit(most + 1L).map(spelling::symbol).toList());
        if (cells.size() > most) {
            cells.set(most, StyledText.ELLIPSIS);
        }
        if (isTopRight()) {
            Collections.reverse(cells);
        }
        return StyledText.join(StyledText.SPACE, cells);
    }

    /** The tokens still to be read, up to a number, then an ellipsis. */
    public StyledText input(PdaRow row, int most) {
        List<Token> rest = trace.tokens().subList(row.position(), trace.tokens().size());
        StyledText shown = StyledText.join(
                gap,
                rest.stream()
                        .limit(most)
                        .map(token -> StyledText.code(spelling.text(token)))
                        .toList());
        if (row.lookahead().isInserted() && row.action() != PdaRow.Action.INSERT) {
            shown = StyledText.join(
                    gap, List.of(spelling.symbol(row.lookahead().type()).inked(Ink.KEYWORD), shown));
        }
        return rest.size() > most ? shown.then(StyledText.ELLIPSIS) : shown;
    }

    public StyledText action(PdaRow row) {
        return switch (row.action()) {
            case EXPAND -> spelling.production(row.top().production().orElseThrow(), spelling::symbol);
            case MATCH ->
                StyledText.source("match %s", spelling.symbol(row.top().symbol()));
            case ACCEPT -> StyledText.code("accept", Ink.TERMINAL).bold();
            case SKIP -> StyledText.code("skip " + spelling.text(row.lookahead()), Ink.ERROR);
            case INSERT ->
                StyledText.source("insert %s", spelling.symbol(row.lookahead().type()))
                        .inked(Ink.ERROR);
            case POP ->
                StyledText.source("pop %s", spelling.symbol(row.top().symbol())).inked(Ink.ERROR);
            case ERROR -> StyledText.code("error", Ink.ERROR).bold();
        };
    }

    boolean isTopRight() {
        return spelling.conventions().stackTop() == Conventions.StackTop.RIGHT;
    }
}
