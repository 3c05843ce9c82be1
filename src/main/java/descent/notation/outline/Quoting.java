package descent.notation.outline;

import descent.grammar.Lexicon;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;

/** How freely terminals are put in quotes. How a bare one reads depends on the whole file, so writers try these in turn. */
public enum Quoting {
    /** Those that were written without quotes stay so. */
    AS_WRITTEN,
    SIGNS,
    /** All but the names of tokens: those with a line of their own, and those with a customary meaning. */
    ALL;

    /** A terminal in quotes, so that it reads back as itself. */
    public static String of(String spelling) {
        return '"'
                + spelling.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }

    /** In a line of precedence or after {@code %prec}, where quotes change no meaning and only a name goes without. */
    public static String ofOperator(String spelling) {
        return spelling.matches("[A-Za-z_]\\w*") ? spelling : of(spelling);
    }

    public String spell(Symbol symbol, Lexicon lexicon) {
        if (!(symbol instanceof Terminal terminal)) {
            return symbol.name();
        }
        String spelling = terminal.spelling();
        boolean isWord = spelling.codePoints().anyMatch(Character::isLetterOrDigit) && !spelling.equals("λ");
        boolean isBare = switch (this) {
            case AS_WRITTEN -> lexicon.named().contains(terminal);
            case SIGNS -> lexicon.named().contains(terminal) && isWord;
            case ALL ->
                lexicon.named().contains(terminal)
                        && (CustomaryTokens.knows(terminal)
                                || lexicon.tokens().stream()
                                        .anyMatch(token -> token.type().equals(terminal)));
        };
        return isBare ? spelling : of(spelling);
    }
}
