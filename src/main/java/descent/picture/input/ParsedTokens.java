package descent.picture.input;

import descent.parser.trace.ParserState;
import descent.parser.trace.Step;
import descent.parser.trace.SyntaxError;
import descent.parser.trace.Trace;
import descent.picture.drawing.Link;
import descent.source.Span;
import java.util.Set;
import java.util.stream.Collectors;

/** The tokens of a run: consumed, looked at, or still ahead. */
public final class ParsedTokens implements MarkedText {
    private final Trace trace;
    private final PlainTokens plain;
    private final Set<Integer> errors;

    public ParsedTokens(Trace trace) {
        this.trace = trace;
        plain = new PlainTokens(trace.tokens());
        errors = trace.errors().stream().map(SyntaxError::position).collect(Collectors.toSet());
    }

    @Override
    public int size() {
        return trace.tokens().size();
    }

    @Override
    public Span span(int piece) {
        return plain.span(piece);
    }

    @Override
    public int current(int step) {
        return Lookahead.marked(trace.at(step));
    }

    @Override
    public Mark mark(int piece, int step) {
        ParserState state = trace.at(step);
        if (piece < state.position() || Lookahead.isThrough(state)) {
            boolean isDropped = piece < state.position() && trace.step(trace.stepOfToken(piece)) instanceof Step.Skip;
            return isDropped ? Mark.DROPPED : errors.contains(piece) ? Mark.FAULTY : Mark.BEHIND;
        }
        if (piece == current(step)) {
            return Lookahead.isWrong(state) ? Mark.WRONG : Mark.CURRENT;
        }
        return piece < current(step) ? Mark.SEEN : Mark.AHEAD;
    }

    @Override
    public Link link(int piece) {
        return Link.to(plain.link(piece).subject(), trace.stepOfToken(piece));
    }
}
