package descent.picture.input;

import descent.parser.trace.Outcome;
import descent.parser.trace.ParserState;
import descent.parser.trace.Step;
import descent.parser.trace.Trace;

/** Where the parser is looking, as every view of the input marks it. */
final class Lookahead {
    private Lookahead() {}

    /** The token that is being looked at, which a deeper peek puts beyond the lookahead. */
    static int marked(ParserState state) {
        int beyond = state.step().orElse(null) instanceof Step.Peek peek ? peek.distance() - 1 : 0;
        return Math.min(state.trace().tokens().size() - 1, state.position() + beyond);
    }

    static boolean isThrough(ParserState state) {
        Trace trace = state.trace();
        return state.number() == trace.length()
                && (trace.outcome() == Outcome.ACCEPTED || trace.outcome() == Outcome.RECOVERED);
    }

    /** A run that is cut short is not the token's fault. */
    static boolean isWrong(ParserState state) {
        Step step = state.step().orElse(null);
        return state.isFailing() && !(step instanceof Step.Recur || step instanceof Step.GiveUp);
    }
}
