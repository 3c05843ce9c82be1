package descent.picture.input;

import descent.lexer.Token;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Link;
import descent.source.Span;
import java.util.List;
import java.util.Optional;

/** Tokens that nothing is reading. The last is the end of the input. */
public record PlainTokens(List<Token> tokens) implements MarkedText {
    @Override
    public int size() {
        return tokens.size();
    }

    @Override
    public Span span(int piece) {
        Token token = tokens.get(piece);
        return new Span(
                token.offset(),
                token.offset() + (token.type().isEnd() ? 0 : token.text().length()));
    }

    @Override
    public int current(int step) {
        return 0;
    }

    @Override
    public Mark mark(int piece, int step) {
        return Mark.AHEAD;
    }

    @Override
    public Link link(int piece) {
        return new Link(
                new HoverTarget(tokens.get(piece).type(), -1, tokens.get(piece).offset()), Optional.empty(), "");
    }
}
