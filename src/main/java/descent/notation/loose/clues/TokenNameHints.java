package descent.notation.loose.clues;

import java.util.Optional;
import java.util.regex.Pattern;

/** What the name of a rule or a terminal suggests about the characters that it stands for. */
public final class TokenNameHints {
    private static final Pattern TOKEN = Pattern.compile(
            ".{0,20}(id|ident\\p{L}{0,9}|names?|nom[eb]?|nombre|num|n[uú]m[be]\\p{L}{1,5}|int|int?e\\p{L}{2,4}|entero|entier"
                    + "|float|real|decimal|double|hex\\p{L}{0,8}|string|str|text|cadena|cadeia|char(acter)?s?|car[aá]cter\\p{L}?"
                    + "|lit(eral)?|const(ante?)?|word|letters?|letras?|d[ií]gito?s?|comment\\p{L}{0,5}|symbol|variable|var"
                    + "|space|ws|标识符|整数|实数|浮点数|字符串?|数字|字母|常数|идентификатор|число|буква|цифра)(8|16|32|64)?");
    private static final Pattern LETTER = Pattern.compile("letter|letra|lettre|lettera|alpha|buchstabe|字母|буква");
    private static final Pattern DIGIT = Pattern.compile("d[ií]gito?|chiffre|cifra|ziffer|数字|цифра");

    private static final Pattern CHARACTER = Pattern.compile("<(char|ch?ar[aá]ct[eè]re?)>");

    private TokenNameHints() {}

    public static boolean suggestsToken(String name) {
        return name.length() < 60 && TOKEN.matcher(SimilarNames.core(name)).matches();
    }

    /** The pattern of a name such as {@code letter}, which authors often leave undefined. */
    public static Optional<String> characters(String name) {
        String core = name.length() < 20 ? SimilarNames.core(name) : "";
        if (LETTER.matcher(core).matches()) {
            return Optional.of("[a-zA-Z]");
        }
        return DIGIT.matcher(core).matches()
                ? Optional.of("[0-9]")
                : Optional.of("_").filter(any -> core.equals("underscore"));
    }

    /** Only in angle brackets, since a bare {@code char} is a keyword. */
    public static boolean isAnyCharacter(String name) {
        return CHARACTER.matcher(name).matches();
    }

    public static boolean isInCapitals(String name) {
        return name.codePoints().filter(Character::isUpperCase).count() > 1
                && name.codePoints().noneMatch(Character::isLowerCase);
    }
}
