package descent.fit.search;

import descent.fit.words.SampleText;
import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenShape;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import java.util.Optional;

/**
 * A token at or just before a stop, which might be read otherwise.
 *
 * @param back how many tokens before the stop it is
 * @param text the whole sample
 * @param piece the word, number, string or sign that starts here, whatever the lexer made of it
 */
record StopPlace(
        SampleRunner.Stop stop,
        int back,
        SampleRunner.Seen seen,
        String text,
        String piece,
        DirectiveSet directives,
        Lexer lexer,
        UndefinedTokens open) {
    /** Among equals, the change that is nearer to the stop, and higher in its list, is tried first. */
    static final double STEP = 0.01;

    static StopPlace of(
            SampleRunner.Stop stop, int back, String text, DirectiveSet directives, Lexer lexer, UndefinedTokens open) {
        SampleRunner.Seen seen = stop.recent().get(stop.recent().size() - 1 - back);
        return new StopPlace(
                stop, back, seen, text, SampleText.pieceAt(text, seen.span().start()), directives, lexer, open);
    }

    TokenMeaning now(UndefinedTokens.Open token) {
        return directives.of(token.terminal());
    }

    /** Whether no other token has that meaning. */
    boolean isFreeFor(UndefinedTokens.Open token, TokenMeaning meaning) {
        return open.isFree(meaning, directives.with(token.terminal(), TokenMeaning.NOTHING));
    }

    /** Whether nothing in the samples is that token yet. */
    boolean isUnused(UndefinedTokens.Open token) {
        return now(token).shapes().isEmpty() && !open.occurs(now(token));
    }

    /** Whether no token matches the piece, or only a part of it. */
    boolean isUnmatched() {
        return seen.type().equals(Terminal.ERROR)
                || seen.span().end() < seen.span().start() + piece.length();
    }

    /** Whether it is one of many texts that a pattern matches, as a name is. */
    boolean isOfPattern() {
        Lexer.TokenSource rule = lexer.matchAt(text, seen.span().start()).rule();
        return rule != null
                && rule.isPattern()
                && directives.of(seen.type()).texts().isEmpty();
    }

    /** Whether it is a word and no keyword. */
    boolean isSpareWord() {
        return SampleText.isWord(piece) && (isUnmatched() || isOfPattern());
    }

    /** What one text or one shape matches here; empty if nothing. */
    String match(TokenMeaning meaning) {
        int at = seen.span().start();
        if (!meaning.isOneText()) {
            return text.substring(at, at + meaning.shapes().get(0).lengthAt(text, at));
        }
        String wanted = meaning.texts().get(0);
        return text.regionMatches(directives.anyCase(), at, wanted, 0, wanted.length()) ? wanted : "";
    }

    /** Whether it matches here, no less than the token that does now, and no mere part of a word. Line ends lie between tokens. */
    boolean fits(TokenMeaning meaning) {
        if (meaning.has(TokenShape.Kind.LINE_END) || meaning.shapes().contains(TokenShape.TEXT_END)) {
            return back == 0;
        }
        int length = match(meaning).length();
        return length > 0
                && seen.span().start() + length >= seen.span().end()
                && (!SampleText.isWord(piece) || length >= piece.length());
    }

    /** Gives the token a meaning. To take that from another token is a guess, whatever the names say. */
    Optional<CandidateChange> giving(UndefinedTokens.Open token, TokenMeaning meaning, double cost) {
        if (open.isReserved(meaning)) {
            return Optional.empty();
        }
        double total =
                (isFreeFor(token, meaning) ? cost : Math.max(cost, CandidateChange.HINTED) + CandidateChange.SUPPORTED)
                        + back * STEP;
        return open.release(meaning, directives.with(token.terminal(), TokenMeaning.NOTHING))
                .map(others -> new CandidateChange(others.with(token.terminal(), meaning), total));
    }
}
