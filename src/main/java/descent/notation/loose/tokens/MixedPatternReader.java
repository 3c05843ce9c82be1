package descent.notation.loose.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the right side of a rule that mixes a regular expression with quotes, names and EBNF. */
public final class MixedPatternReader {
    private static final String RANGE =
            "(?:[a-z]['\"]? ?(?:-|\\.\\.\\.?) ?['\"]?[a-z]|[A-Z]['\"]? ?(?:-|\\.\\.\\.?) ?['\"]?[A-Z]"
                    + "|\\d['\"]? ?(?:-|\\.\\.\\.?) ?['\"]?\\d)";
    private static final String CLASS =
            "~?\\[(?:(?<=~\\[)(?:\\\\.|[^\\]\\\\]){1,80}|\\^(?:\\\\.|[^\\]\\\\]){1,80}|(?=[^\\]]{0,40}?(?<![a-z]{2}(?=[a-z]-[a-z]{3}))"
                    + RANGE
                    + "|[^\\]\\s\"']{0,40}\\\\| \\\\[tnr]|[^\\]\\s]\\]|[-+eE]{2}\\])(?:\\\\.|[^\\]\\\\]){1,80})\\]";
    private static final Pattern EVIDENCE = Pattern.compile(
            "\\[\\^[^ ]|~\\[|\\[[^\\]]{0,40}?(?<![a-z]{3})" + RANGE + "[^\\]]{0,40}\\]"
                    + "|\\\\[dwsS](?![a-z])|(?<![\\w'\".])\\.[*+]|['\"]\\.[*+]\\??['\"]$|^/\\S{2,}/$|\\[ ?\\\\[tnr](?![a-z]{3})");
    private static final Pattern WRAPPED = Pattern.compile(
            "/(.+)/[gi]?|r?\"((?!\\[\\^\"|\\.[*+]|\\()(?:\\\\.|[^\"\\\\]){2,400})\"|r?'((?!\\[\\^'|\\.[*+])[^']{2,400})'|r\"(.+)\"");
    private static final Pattern PIECE =
            Pattern.compile("(?<class>" + CLASS + ")|(?<escape>\\\\.|\\{\\d+(?:,\\d*)?\\}|\\(\\?:)"
                    + "|(?<quoted>\"(?!\\[\\^|\\(\\[|\\(\\\\|\\.[*+])(?:\\\\.|[^\"\\\\]){1,20}\"|'(?!\\[\\^|\\.[*+])(?:\\\\.|[^'\\\\]){1,20}')"
                    + "|(?<name><[\\p{L}\\p{N}_ -]{1,60}>|[\\p{L}_][\\p{L}\\p{N}_]{0,60})|\\S");
    private static final int LONGEST = 600;

    private final String written;

    private MixedPatternReader(String written) {
        this.written = written.replaceFirst("\\s*->\\s*skip$", "");
    }

    /** Present if the text has a character class or another sign that only a regular expression has. */
    public static Optional<MixedPatternReader> in(String written) {
        return written.length() <= LONGEST && EVIDENCE.matcher(written).find()
                ? Optional.of(new MixedPatternReader(written))
                : Optional.empty();
    }

    /** The names outside its classes and quotes, and the words inside its quotes. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        Matcher piece = PIECE.matcher(written);
        while (!WRAPPED.matcher(written).matches() && piece.find()) {
            if (piece.group("name") != null || piece.group().matches(".\\p{L}{3,}.")) {
                words.add(piece.group());
            }
        }
        return words;
    }

    /** @param names gives the pattern of a name, or nothing if it has none */
    Optional<String> regex(Function<String, Optional<String>> names) {
        Matcher wrapped = WRAPPED.matcher(written);
        if (wrapped.matches()) {
            return IntStream.rangeClosed(1, wrapped.groupCount())
                    .mapToObj(wrapped::group)
                    .filter(Objects::nonNull)
                    .findFirst();
        }
        StringBuilder regex = new StringBuilder();
        for (Matcher piece = PIECE.matcher(written); piece.find(); ) {
            String text = piece.group();
            if (piece.group("name") != null) {
                Optional<String> meaning = names.apply(text);
                if (meaning.isEmpty()) {
                    return meaning;
                }
                regex.append(RulesToRegex.atom(meaning.get()));
            } else if (piece.group("class") != null) {
                regex.append(characterClass(text));
            } else if (piece.group("quoted") != null) {
                String inside = text.substring(1, text.length() - 1);
                regex.append(RulesToRegex.atom(inside.matches("\\\\.") ? inside : RulesToRegex.literal(inside)));
            } else {
                regex.append(
                        switch (text) {
                            case "[", "{" -> "(";
                            case "]" -> ")?";
                            case "}" -> ")*";
                            default -> text;
                        });
            }
        }
        return Optional.of(regex.toString());
    }

    /** {@code ['a'..'z', '_']} and {@code [a-z | A-Z]} have the signs of EBNF between their members. */
    private static String characterClass(String text) {
        String plain = text.replace("~[", "[^");
        if (text.startsWith("[^") || !Pattern.compile(RANGE).matcher(text).find()) {
            return plain;
        }
        return plain.replaceAll("(?<=[\\w'\"]) ?[,|] ?(?=[\\w'\"])", "")
                .replaceAll("(['\"])(.)\\1", "$2")
                .replaceAll("(?<=\\w) ?(?:\\.\\.\\.?|-) ?(?=\\w)", "-")
                .replaceAll("^\\[ | \\]$", "\0")
                .replaceFirst("^\0", "[")
                .replaceFirst("\0$", "]");
    }
}
