package descent.lexer;

import descent.grammar.Terminal;
import descent.source.SynonymTable;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What customary token names stand for, so that a grammar from a slide runs with no {@code %token} line. */
public final class CustomaryTokens {
    private static final Map<String, String> PATTERNS = SynonymTable.of("""
            [\\pL_][\\pL\\pN_]*      id ident identifier
            [0-9]+(\\.[0-9]+)?       num number numlit
            [0-9]+                   intlit intnum intconst
            [0-9]+\\.[0-9]+          realnum reallit floatlit
            "([^"\\\\\\n]|\\\\.)*"   strlit stringlit
            [0-9]                    digit
            \\pL                     letter
            """);

    private static final Map<String, String> SPELLINGS = SynonymTable.of("""
            +   plus
            -   minus
            *   mult mul times star
            /   div divide slash
            %   mod percent
            ^   pow caret
            (   lparen lpar
            )   rparen rpar
            [   lbrac lbrack lbracket
            ]   rbrac rbrack rbracket
            {   lbrace lcurly
            }   rbrace rcurly
            ;   semicolon semi
            :   colon
            ,   comma
            .   dot period
            =   equal equals assign eq
            !=  notequal neq
            <   less lt
            >   greater gt
            <=  lteq leq le
            >=  gteq geq ge
            !   bang
            ?   question
            """);

    /** Keywords that courses write in capitals, as token types, and type in small letters. */
    private static final Set<String> KEYWORDS = Set.of(
            "if", "then", "else", "while", "do", "for", "begin", "end", "return", "print", "read", "write", "let", "in",
            "var", "true", "false", "null", "and", "or", "not", "repeat", "until");

    /** By the first name of each pattern. */
    private static final Map<String, String> WORDS = Map.of(
            "id", "a name",
            "num", "a number",
            "intlit", "digits",
            "realnum", "digits with a point",
            "strlit", "text in quotes",
            "digit", "a digit",
            "letter", "a letter");

    private CustomaryTokens() {}

    public static boolean knows(Terminal terminal) {
        return pattern(terminal).isPresent() || spelling(terminal).isPresent();
    }

    public static Optional<String> pattern(Terminal terminal) {
        return Optional.ofNullable(PATTERNS.get(key(terminal)));
    }

    /** What one of the customary patterns matches. */
    public static Optional<String> inWords(String pattern) {
        return WORDS.keySet().stream()
                .filter(name -> pattern.equals(PATTERNS.get(name)))
                .findFirst()
                .map(WORDS::get);
    }

    public static Optional<String> spelling(Terminal terminal) {
        String key = key(terminal);
        return KEYWORDS.contains(key) ? Optional.of(key) : Optional.ofNullable(SPELLINGS.get(key));
    }

    private static String key(Terminal terminal) {
        return terminal.spelling().toLowerCase(Locale.ROOT);
    }
}
