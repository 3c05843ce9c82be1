package descent.picture.lexer;

import descent.grammar.Terminal;
import descent.lexer.Lexer;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Link;
import descent.picture.input.MarkedText;
import descent.source.Span;
import java.util.List;

/** The stretches of the input that the lexer takes, one a step. */
record ScannedText(List<Lexer.Match> matches) implements MarkedText {
    @Override
    public int size() {
        return matches.size();
    }

    @Override
    public Span span(int piece) {
        return matches.get(piece).span();
    }

    @Override
    public int current(int step) {
        return Math.max(0, step - 1);
    }

    @Override
    public Mark mark(int piece, int step) {
        Terminal type = matches.get(piece).type();
        if (piece >= step) {
            return Mark.AHEAD;
        }
        if (Terminal.ERROR.equals(type)) {
            return piece == step - 1 ? Mark.WRONG : Mark.FAULTY;
        }
        return piece == step - 1 ? Mark.CURRENT : type == null ? Mark.IGNORED : Mark.BEHIND;
    }

    @Override
    public Link link(int piece) {
        return Link.to(new HoverTarget(Terminal.ERROR, piece + 1, span(piece).start()), piece + 1);
    }
}
