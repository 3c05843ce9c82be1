package descent.notation.tools.common;

import descent.notation.outline.Dialect;
import descent.notation.outline.Word;
import descent.notation.own.RuleReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a lexer rule's body. The formats agree on bars, sequences, round brackets and {@code * + ?}, and differ in the rest. */
public abstract class TokenExpressionReader {
    protected final WordCursor cursor;
    private int depth;

    protected TokenExpressionReader(WordCursor cursor) {
        this.cursor = cursor;
    }

    /** A piece in the format's own way, if one starts here. */
    protected abstract Optional<TokenExpression> atom() throws WordCursor.Fault;

    public TokenExpression choice() throws WordCursor.Fault {
        if (++depth > RuleReader.DEEPEST_NESTING) {
            throw new WordCursor.Fault(cursor.peek(), "Brackets nest too deeply here.");
        }
        List<TokenExpression> options = new ArrayList<>();
        do {
            List<TokenExpression> parts = new ArrayList<>();
            for (Optional<TokenExpression> part = piece(); part.isPresent(); part = piece()) {
                parts.add(repeated(part.get()));
            }
            options.add(TokenExpression.sequence(parts));
        } while (cursor.skip("|"));
        depth--;
        return TokenExpression.choice(options);
    }

    protected Optional<TokenExpression> piece() throws WordCursor.Fault {
        return cursor.skip("(") ? Optional.of(upTo(")")) : atom();
    }

    protected TokenExpression upTo(String closer) throws WordCursor.Fault {
        TokenExpression inside = choice();
        cursor.expect(closer);
        return inside;
    }

    /** The part with the sign after it, if it has one. */
    protected TokenExpression repeated(TokenExpression part) throws WordCursor.Fault {
        if (!cursor.peek().isSign(Dialect.POSTFIX)) {
            return part;
        }
        Word sign = cursor.take();
        return new TokenExpression.Repeat(part, sign.isSign("+") ? 1 : 0, sign.isSign("?") ? 1 : -1, cursor.skip("?"));
    }

    /** A text in quotes, or two characters with that sign between them. */
    protected TokenExpression textOrRange(String sign) throws WordCursor.Fault {
        Word first = cursor.expect(Word.Kind.QUOTED, "a text in quotes");
        return cursor.skip(sign)
                ? TokenExpression.Among.range(
                        character(first), character(cursor.expect(Word.Kind.QUOTED, "a character in quotes")))
                : new TokenExpression.Text(first.text());
    }

    public static int character(Word word) throws WordCursor.Fault {
        if (word.text().codePointCount(0, word.text().length()) != 1) {
            throw new WordCursor.Fault(word, "A range needs one character at each end.");
        }
        return word.text().codePointAt(0);
    }
}
