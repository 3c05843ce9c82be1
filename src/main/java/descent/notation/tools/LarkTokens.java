package descent.notation.tools;

import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.TokenExpression;
import descent.notation.tools.common.TokenExpressionReader;
import descent.notation.tools.common.WordCursor;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Lark's terminals, whose patterns are Python's. */
final class LarkTokens extends TokenExpressionReader {
    private static final String EXPONENT = "[eE][+-]?[0-9]+";
    private static final String DECIMAL = "([0-9]+\\.[0-9]*|\\.[0-9]+)";
    private static final String FLOAT = "([0-9]+" + EXPONENT + "|" + DECIMAL + "(" + EXPONENT + ")?)";
    private static final String NUMBER = "([0-9]+\\.?[0-9]*|\\.[0-9]+)(" + EXPONENT + ")?";

    private static final Pattern PIECE = Pattern.compile(
            "\\\\u(\\p{XDigit}{4})|\\\\U(\\p{XDigit}{8})|\\\\.|\\(\\?<?[=!]|\\[\\^?+\\]?+|.", Pattern.DOTALL);

    private final Remarks remarks;

    LarkTokens(WordCursor cursor, Remarks remarks) {
        super(cursor);
        this.remarks = remarks;
    }

    /** What the terminals of Lark's library {@code common} match. */
    static Optional<TokenExpression> common(String name) {
        String regex = switch (name) {
            case "DIGIT" -> "[0-9]";
            case "HEXDIGIT" -> "[0-9a-fA-F]";
            case "INT" -> "[0-9]+";
            case "SIGNED_INT" -> "[+-]?[0-9]+";
            case "DECIMAL" -> DECIMAL;
            case "_EXP" -> EXPONENT;
            case "FLOAT" -> FLOAT;
            case "SIGNED_FLOAT" -> "[+-]?" + FLOAT;
            case "NUMBER" -> NUMBER;
            case "SIGNED_NUMBER" -> "[+-]?" + NUMBER;
            case "ESCAPED_STRING" -> "\"([^\"\\\\\\n]|\\\\.)*\"";
            case "LCASE_LETTER" -> "[a-z]";
            case "UCASE_LETTER" -> "[A-Z]";
            case "LETTER" -> "[a-zA-Z]";
            case "WORD" -> "[a-zA-Z]+";
            case "CNAME" -> "[a-zA-Z_][a-zA-Z0-9_]*";
            case "WS_INLINE" -> "[ \\t]+";
            case "WS" -> "[ \\t\\f\\r\\n]+";
            case "CR" -> "\\r";
            case "LF" -> "\\n";
            case "NEWLINE" -> "(\\r?\\n)+";
            case "SH_COMMENT" -> "#[^\\n]*";
            case "CPP_COMMENT" -> "//[^\\n]*";
            case "C_COMMENT" -> "/\\*(?s:.)*?\\*/";
            case "SQL_COMMENT" -> "--[^\\n]*";
            default -> "";
        };
        return regex.isEmpty() ? Optional.empty() : Optional.of(new TokenExpression.Regex(regex));
    }

    @Override
    protected Optional<TokenExpression> atom() throws WordCursor.Fault {
        Word word = cursor.peek();
        if (word.is(Word.Kind.QUOTED)) {
            TokenExpression text = textOrRange("..");
            return Optional.of(flagsOf(word, "i").isEmpty() ? text : TokenExpression.anyCase(text));
        } else if (word.is(Word.Kind.PATTERN)) {
            cursor.take();
            String flags = flagsOf(word, "[imslux]+");
            String regex = translated(word, flags.contains("x"));
            String kept = flags.replaceAll("[lux]", "");
            return Optional.of(new TokenExpression.Regex(kept.isEmpty() ? regex : "(?" + kept + ")" + regex));
        } else if (word.is(Word.Kind.NAME)) {
            return Optional.of(new TokenExpression.Name(cursor.take()));
        }
        return cursor.skip("[") ? Optional.of(new TokenExpression.Repeat(upTo("]"), 0, 1, false)) : Optional.empty();
    }

    @Override
    protected TokenExpression repeated(TokenExpression part) throws WordCursor.Fault {
        if (!cursor.skip("~")) {
            return super.repeated(part);
        }
        int least = cursor.number();
        return new TokenExpression.Repeat(part, least, cursor.skip("..") ? cursor.number() : least, false);
    }

    private String flagsOf(Word word, String allowed) {
        Word next = cursor.peek();
        return next.is(Word.Kind.NAME)
                        && next.span().start() == word.span().end()
                        && next.text().matches(allowed)
                ? cursor.take().text()
                : "";
    }

    /** Look-around has no equal in RE2. Most of it keeps keywords and names apart, which the longest match does anyway. */
    private String translated(Word pattern, boolean isVerbose) {
        StringBuilder regex = new StringBuilder();
        Matcher pieces = PIECE.matcher(pattern.text());
        boolean isInSet = false;
        int lookDepth = 0;
        while (pieces.find()) {
            String piece = pieces.group();
            String code = pieces.group(1) != null ? pieces.group(1) : pieces.group(2);
            boolean looks = !isInSet && piece.startsWith("(?");
            if (looks && lookDepth == 0) {
                remarks.warning(
                        pattern.span(), "Look-around cannot be carried over, so this pattern is read without it.");
            }
            if (looks || lookDepth > 0) {
                lookDepth += isInSet ? 0 : piece.startsWith("(") ? 1 : piece.equals(")") ? -1 : 0;
            } else if (!(isVerbose && !isInSet && piece.isBlank())) {
                regex.append(code != null ? "\\x{" + code + "}" : piece.equals("\\Z") ? "\\z" : piece);
            }
            isInSet = isInSet ? !piece.endsWith("]") || piece.startsWith("\\") : piece.startsWith("[");
        }
        return regex.toString();
    }
}
