package descent.picture.lexer;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.picture.Form;
import descent.picture.RowsView;
import descent.picture.StyledSpelling;
import descent.picture.TextTable;
import descent.picture.drawing.Figure;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.source.BinarySearch;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tokens that the lexer has returned. */
final class TokensSoFarView extends RowsView {
    private static final int MOST_SAMPLED = 400;

    private final String input;
    private final List<Lexer.Match> matches;
    private final StyledSpelling spelling;
    /** The index of each match that is a token. */
    private final int[] tokens;

    private final double widest;

    TokensSoFarView(String input, List<Lexer.Match> matches, StyledSpelling spelling) {
        super(24, 0, Order.LOG);
        this.input = input;
        this.matches = matches;
        this.spelling = spelling;
        tokens = IntStream.range(0, matches.size())
                .filter(i -> matches.get(i).type() != null)
                .toArray();
        widest = spread(tokens.length - 1, MOST_SAMPLED)
                .mapToDouble(token -> text(token).width(TEXT))
                .max()
                .orElse(0);
    }

    @Override
    protected Demand demand(double width) {
        return new Demand(tokens.length, 1, Math.min(width, widest), Form.cut(width, widest));
    }

    @Override
    protected int count(int step, double width) {
        return BinarySearch.first(tokens.length, token -> tokens[token] >= step);
    }

    @Override
    protected double contentWidth(int step) {
        return widest;
    }

    @Override
    protected void drawRows(int step, int first, List<Rect> slots, List<Figure> figures) {
        for (int i = 0; i < slots.size(); i++) {
            int returnedAt = tokens[first + i] + 1;
            StyledText text = text(first + i).clipped(textWidth(slots.get(i)), TEXT);
            Rect chip = new Rect(
                    slots.get(i).x(),
                    slots.get(i).y() + 1.5,
                    text.width(TEXT) + 2 * PADDING,
                    slots.get(i).height() - 3);
            boolean isError =
                    Terminal.ERROR.equals(matches.get(tokens[first + i]).type());
            List<Shape> shapes = new ArrayList<>(List.of(new Shape.Box(
                    chip,
                    4,
                    isError ? Ink.ERROR_FILL : Ink.TERMINAL_FILL,
                    Stroke.solid(isError ? Ink.ERROR : Ink.TERMINAL, returnedAt == step ? 2 : 0.7))));
            shapes.addAll(text.at(chip.x() + PADDING, chip.centreY(), TEXT));
            figures.add(Figure.of("token", (long) first + i, chip, shapes)
                    .entering(Figure.Entrance.DROP)
                    .linked(Link.to(new HoverTarget(Terminal.ERROR, returnedAt, -1), returnedAt)));
        }
    }

    @Override
    public Optional<TextTable> grid(int step) {
        return Optional.of(new TextTable(
                List.of("Token"), count(step, 0), token -> List.of(text(token).plain())));
    }

    /** Its type, and its text where that says more. */
    private StyledText text(int token) {
        Lexer.Match match = matches.get(tokens[token]);
        Terminal type = Objects.requireNonNull(match.type());
        String text = match.span().of(input);
        return type.isEnd() || text.equalsIgnoreCase(type.spelling())
                ? spelling.symbol(type)
                : StyledText.source("%s  %s", spelling.symbol(type), StyledText.code(Prose.excerpt(text)));
    }
}
