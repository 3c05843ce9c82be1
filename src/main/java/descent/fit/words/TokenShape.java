package descent.fit.words;

import descent.lexer.TokenPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns that people write for tokens. Of two that match the same text, the narrower is listed first. */
public enum TokenShape {
    DIGIT(Kind.NUMBER, "[0-9]", "7"),
    INTEGER(Kind.NUMBER, "[0-9]+", "12"),
    HEXADECIMAL(Kind.NUMBER, "0[xX][0-9a-fA-F]+|[0-9]+", "12"),
    SIGNED_INTEGER(Kind.NUMBER, "-?[0-9]+", "12"),
    REAL(Kind.NUMBER, "[0-9]+\\.[0-9]+", "1.5"),
    SCIENTIFIC(Kind.NUMBER, "([0-9]+\\.[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?[fF]?|[0-9]+[eE][+-]?[0-9]+", "1.5"),
    SIGNED_REAL(Kind.NUMBER, "-?[0-9]+\\.[0-9]+", "1.5"),
    NUMBER(Kind.NUMBER, "[0-9]+(\\.[0-9]+)?", "12"),
    ANY_NUMBER(Kind.NUMBER, "0[xX][0-9a-fA-F]+|[0-9]*\\.?[0-9]+([eE][+-]?[0-9]+)?", "12"),
    SIGNED_NUMBER(Kind.NUMBER, "-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?", "12"),
    COLOR(Kind.OTHER, "#[0-9a-fA-F]{3,8}", "#ff00aa"),
    DATE(Kind.OTHER, "[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}", "2024-01-31"),
    TIME(Kind.OTHER, "[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?", "12:30"),
    CHARACTER(Kind.SINGLE_QUOTED, "'([^'\\\\\\n]|\\\\.)'", "'c'"),
    STRING(Kind.DOUBLE_QUOTED, "\"([^\"\\\\\\n]|\\\\.)*\"", "\"text\""),
    PLAIN_STRING(Kind.DOUBLE_QUOTED, "\"([^\"\\n]|\"\")*\"", "\"text\""),
    CURLY_STRING(Kind.OTHER, "“[^”\\n]*”|‘[^’\\n]*’", "“text”"),
    PASCAL_STRING(Kind.SINGLE_QUOTED, "'([^'\\n]|'')*'", "'text'"),
    SINGLE_STRING(Kind.SINGLE_QUOTED, "'([^'\\\\\\n]|\\\\.)*'", "'text'"),
    TEXT_END(Kind.OTHER, "\\s+$", " \n"),
    LINE_ENDS(Kind.LINE_END, "\\n\\s*", "\n"),
    INNER_LINE_ENDS(Kind.LINE_END, "\\n\\s*\\b", "\n"),
    LINE_END(Kind.LINE_END, "\\n", "\n"),
    LETTER(Kind.NAME, "\\pL", "q"),
    CAPITALIZED(Kind.NAME, "[A-Z][A-Za-z0-9_]*", "Abc"),
    UNCAPITALIZED(Kind.NAME, "[a-z][A-Za-z0-9_]*", "abc"),
    NAME(Kind.NAME, "[A-Za-z_][A-Za-z0-9_]*", "abc"),
    UNICODE_NAME(Kind.NAME, "[\\pL_][\\pL\\pN_]*", "abc"),
    HYPHENATED_NAME(Kind.NAME, "[A-Za-z_][A-Za-z0-9_]*(-[A-Za-z0-9_]+)*", "abc"),
    PREFIXED_NAME(Kind.NAME, "[$@#%&]?[A-Za-z_][A-Za-z0-9_]*", "abc"),
    SUFFIXED_NAME(Kind.NAME, "[A-Za-z_][A-Za-z0-9_]*[$%?!']?", "abc");

    /** One token has at most one shape of each kind. */
    public enum Kind {
        NAME,
        NUMBER,
        DOUBLE_QUOTED,
        SINGLE_QUOTED,
        LINE_END,
        OTHER
    }

    /** What a token's name can say about its text. */
    public enum Family {
        NAME,
        CAPITALIZED,
        LETTER,
        DIGIT,
        INTEGER,
        REAL,
        NUMBER,
        STRING,
        CHARACTER,
        COLOR,
        DATE,
        TIME,
        LINE_END,
        TEXT_END;

        /** The usual one first. */
        public List<TokenShape> shapes() {
            return switch (this) {
                case NAME -> List.of(TokenShape.NAME, UNICODE_NAME, HYPHENATED_NAME, PREFIXED_NAME, SUFFIXED_NAME);
                case CAPITALIZED -> List.of(TokenShape.CAPITALIZED);
                case LETTER -> List.of(TokenShape.LETTER);
                case DIGIT -> List.of(TokenShape.DIGIT);
                case INTEGER -> List.of(TokenShape.INTEGER, HEXADECIMAL, SIGNED_INTEGER);
                case REAL -> List.of(TokenShape.REAL, SCIENTIFIC, SIGNED_REAL);
                case NUMBER -> List.of(TokenShape.NUMBER, ANY_NUMBER, SIGNED_NUMBER, TokenShape.REAL);
                case STRING -> List.of(TokenShape.STRING, PASCAL_STRING, PLAIN_STRING, SINGLE_STRING, CURLY_STRING);
                case CHARACTER -> List.of(TokenShape.CHARACTER);
                case COLOR -> List.of(TokenShape.COLOR);
                case DATE -> List.of(TokenShape.DATE);
                case TIME -> List.of(TokenShape.TIME);
                case LINE_END -> List.of(LINE_ENDS, TokenShape.LINE_END, INNER_LINE_ENDS);
                case TEXT_END -> List.of(TokenShape.TEXT_END);
            };
        }
    }

    public final Kind kind;
    public final String regex;

    /** A text that it matches, by which to tell whether a declared token has its place already. */
    public final String example;

    @SuppressWarnings("ImmutableEnumChecker") // Compiled on first use, and the same whichever thread does it.
    private volatile @Nullable TokenPattern pattern;

    TokenShape(Kind kind, String regex, String example) {
        this.kind = kind;
        this.regex = regex;
        this.example = example;
    }

    public int lengthAt(String text, int offset) {
        TokenPattern compiled = pattern;
        if (compiled == null) {
            compiled = new TokenPattern(regex);
            pattern = compiled;
        }
        return compiled.lengthAt(text, offset);
    }

    /** Whether it takes in a sign that could be a token, or a slip, of its own. */
    public boolean takesSign() {
        return switch (this) {
            case SIGNED_INTEGER, SIGNED_REAL, SIGNED_NUMBER, HYPHENATED_NAME, PREFIXED_NAME, SUFFIXED_NAME -> true;
            default -> false;
        };
    }

    /** Whether the two are for the same texts, so that only one token can have either. */
    public boolean rivals(TokenShape other) {
        return example.equals(other.example) && (this == UNCAPITALIZED) == (other == UNCAPITALIZED);
    }
}
