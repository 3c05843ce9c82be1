package descent.picture.lexer;

import descent.grammar.LexerCall;
import descent.lexer.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * The calls that have been made on a lexer which keeps its tokens in an array.
 *
 * @param tokens without the end marker, which is what any call past them gives
 */
record TokenArray(List<Token> tokens, Token end, List<Answer> answers) {
    /**
     * One call.
     *
     * @param index where the index stood before it
     */
    record Answer(LexerCall call, int index) {
        /** The place whose token it returns; that may be past the array. */
        int place() {
            return index + Math.max(0, call.distance() - 1);
        }
    }

    /** After those calls, {@code getToken()} goes on until it has given the end marker. */
    static TokenArray of(List<Token> withEnd, List<LexerCall> calls) {
        int size = withEnd.size() - 1;
        List<Answer> answers = new ArrayList<>();
        int index = 0;
        for (boolean hasEnded = false; answers.size() < calls.size() || !hasEnded; ) {
            LexerCall call = answers.size() < calls.size() ? calls.get(answers.size()) : LexerCall.GET_TOKEN;
            answers.add(new Answer(call, index));
            hasEnded |= !call.isPeek() && index == size;
            index = call.isPeek() ? index : Math.min(size, index + 1);
        }
        return new TokenArray(withEnd.subList(0, size), withEnd.get(size), answers);
    }

    /** After that step. */
    int index(int step) {
        return step == 0
                ? 0
                : Math.min(
                        tokens.size(),
                        answers.get(step - 1).index()
                                + (answers.get(step - 1).call().isPeek() ? 0 : 1));
    }

    Token at(int place) {
        return place < tokens.size() ? tokens.get(place) : end;
    }
}
