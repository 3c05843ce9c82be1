package descent.notation.tools.common;

import descent.notation.outline.Word;
import java.util.List;

/** What a token matches, as another program's lexer rule says it. {@link PatternWriter} makes a pattern of it. */
public sealed interface TokenExpression {
    TokenExpression ANY = new Regex("(?s:.)");
    TokenExpression END = new Regex("$");

    /** A pattern cannot count, so nested comments are followed this deep. */
    int DEEPEST_COMMENT = 4;

    record Text(String text, boolean anyCase) implements TokenExpression {
        public Text(String text) {
            this(text, false);
        }
    }

    /** One character of a set, given as the inside of a pattern's square brackets. */
    record Among(String members) implements TokenExpression {
        public static Among range(int first, int last) {
            String from = PatternWriter.escaped(Character.toString(first));
            return new Among(first == last ? from : from + "-" + PatternWriter.escaped(Character.toString(last)));
        }
    }

    /** One character that the part does not match. */
    record Not(TokenExpression part) implements TokenExpression {}

    record Regex(String regex) implements TokenExpression {}

    /** Another rule of the lexer. */
    record Name(Word name) implements TokenExpression {}

    record Sequence(List<TokenExpression> parts) implements TokenExpression {}

    record Choice(List<TokenExpression> options) implements TokenExpression {}

    /** A negative most is no limit. */
    record Repeat(TokenExpression part, int least, int most, boolean isLazy) implements TokenExpression {}

    /** The part, in capitals and small letters alike. */
    record AnyCase(TokenExpression part) implements TokenExpression {}

    static TokenExpression sequence(List<TokenExpression> parts) {
        return parts.size() == 1 ? parts.get(0) : new Sequence(List.copyOf(parts));
    }

    static TokenExpression choice(List<TokenExpression> options) {
        return options.size() == 1 ? options.get(0) : new Choice(List.copyOf(options));
    }

    static TokenExpression anyCase(TokenExpression part) {
        return part instanceof Text text ? new Text(text.text(), true) : new AnyCase(part);
    }

    /** From the opening to the first close, or to the one that balances it. */
    static TokenExpression enclosed(
            TokenExpression open, TokenExpression inside, TokenExpression close, boolean nests) {
        TokenExpression whole = new Sequence(List.of(open, new Repeat(inside, 0, -1, true), close));
        for (int depth = 1; nests && depth < DEEPEST_COMMENT; depth++) {
            whole = new Sequence(List.of(open, new Repeat(new Choice(List.of(whole, inside)), 0, -1, true), close));
        }
        return whole;
    }

    static String nestingNote() {
        return "Comments are read as nesting " + DEEPEST_COMMENT + " deep at most, since a pattern cannot count.";
    }
}
