package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.outline.Quoting;
import descent.notation.outline.SourceLine;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the quotation marks that are terminals themselves, as in {@code string -> " chars "}. */
public final class LoneQuotes {
    private static final String BEFORE = "(?<![^\\s|(\\[{])";
    private static final String NAME = "<[\\w -]{1,60}>[*+]?";
    private static final String AFTER = "(?![^\\s|)\\]};,*+])";

    /** A quote with space, or a name in angles, at its side. */
    private static final Pattern SPACED_OR_ANGLED = Pattern.compile("(?<![^\\s])['\"](?=\\s|;?$)|\"(?=" + NAME
            + "\")|'(?=" + NAME + "')" + "|(?=\")(?<=\"" + NAME + ")\"|(?=')(?<='" + NAME + ")'");

    /** Also a quoted quote or backslash, and a quoted space, which is left alone. */
    private static final Pattern CANDIDATE = Pattern.compile(
            BEFORE + "(?:' '|\" \"|'''|\"\"\"|'\\\\'|\"\\\\\")" + AFTER + "|" + SPACED_OR_ANGLED.pattern());

    private static final Pattern BETWEEN_LITERALS =
            Pattern.compile(SourceLine.HIDDEN + "['\"]" + NAME + "['\"]" + SourceLine.HIDDEN);
    private static final Pattern LITERAL = Pattern.compile("(['\"])[^\\s<]{1,30}?\\1");

    /** The only quote of its line, at the start of a word. */
    private static final Pattern STRAY = Pattern.compile("(?<=\\s)['\"](?=\\p{L})");

    private static final Pattern UNCLOSED = Pattern.compile("(?<![^\\s])['\"][^\\w\\s'\"]{1,2}(?![^\\s])");
    private static final Pattern WORDS_IN_QUOTES = Pattern.compile(SourceLine.HIDDEN + "++");
    private static final Pattern ESCAPED = Pattern.compile("(?<![^\\s])\\\\(['\"])(?![^\\s])");
    private static final int LONGEST_MENDED = 400;
    private static final int MANY_RULES = 15;

    private static final Pattern TRIPLE = Pattern.compile("(?<![^\\s|(\\[{,=])(?:'''|\"\"\")" + AFTER);

    /** The apostrophe would be taken for a prime. */
    private static final Pattern AFTER_WORD = Pattern.compile("(?<=\\p{Ll}{2})'[^\\w\\s'|]{1,2}'");

    private LoneQuotes() {}

    public static List<SourceLine> quote(List<SourceLine> written, Guesses guesses) {
        List<SourceLine> lines = guesses.answer(NotationQuestion.QUOTES).isPresent()
                ? written
                : withoutStrays(
                        written.stream()
                                .map(line -> closed(
                                        withoutTriples(line.replaceEverywhere(ESCAPED, Quoting::of), guesses),
                                        written.size(),
                                        guesses))
                                .toList(),
                        guesses);
        boolean quotesNothing =
                lines.stream().noneMatch(line -> LITERAL.matcher(line.text()).find());
        List<SourceLine> quoted = lines.stream()
                .map(line -> (line.text().indexOf('"') < 0 && line.text().indexOf('\'') < 0)
                                || hasNamesBetweenLiterals(line)
                        ? line
                        : line.replaceEverywhere(quotesNothing ? SPACED_OR_ANGLED : CANDIDATE, LoneQuotes::asTerminal)
                                .replaceEverywhere(AFTER_WORD, sign -> " " + sign))
                .toList();
        OptionalInt first = IntStream.range(0, lines.size())
                .filter(i -> !quoted.get(i).text().equals(lines.get(i).text()))
                .findFirst();
        if (first.isEmpty()) {
            return lines;
        }
        if (!guesses.says(NotationQuestion.QUOTES, "terminals")) {
            guesses.rival(NotationQuestion.QUOTES, "terminals");
            return lines;
        }
        SourceLine line = lines.get(first.getAsInt());
        int at = Math.min(
                line.text().length() - 1,
                Arrays.mismatch(
                        line.text().toCharArray(),
                        quoted.get(first.getAsInt()).text().toCharArray()));
        guesses.state(
                NotationQuestion.QUOTES,
                line.span(at, at + 1),
                "A quotation mark that stands alone is read as a terminal.",
                "paired",
                "Read quotes in pairs");
        return quoted;
    }

    /** In a long file, a line whose quotes do not pair up may have a sign that lacks its second quote. */
    private static SourceLine closed(SourceLine line, int lines, Guesses guesses) {
        if (lines < MANY_RULES || guesses.isLesson() || line.text().length() > LONGEST_MENDED || pairsUp(line)) {
            return line;
        }
        Matcher sign = UNCLOSED.matcher(line.text());
        while (sign.find()) {
            SourceLine mended = line.replace(
                    sign.start(), sign.end(), sign.group() + sign.group().charAt(0));
            if (pairsUp(mended)
                    && WORDS_IN_QUOTES
                            .matcher(mended.masked())
                            .results()
                            .noneMatch(literal -> mended.text()
                                    .substring(literal.start(), literal.end())
                                    .contains(" "))) {
                guesses.state(
                        NotationQuestion.QUOTES,
                        line.span(sign.start(), sign.end()),
                        "This quote is read as closed after its sign.",
                        "paired",
                        "Read quotes in pairs");
                return mended;
            }
        }
        return line;
    }

    /** As in {@code '['<index>']'}, where the quotes beside the name close and open literals. */
    private static boolean hasNamesBetweenLiterals(SourceLine line) {
        return BETWEEN_LITERALS.matcher(line.masked()).find() && pairsUp(line);
    }

    private static boolean pairsUp(SourceLine line) {
        Remarks remarks = new Remarks();
        WordScanner.inRule(line, remarks);
        return !remarks.hasErrors();
    }

    /** In a long file that quotes nothing, one quote before a word is a slip of the hand. */
    private static List<SourceLine> withoutStrays(List<SourceLine> lines, Guesses guesses) {
        List<SourceLine> rules =
                lines.stream().filter(line -> Arrows.anyStrongIn(line.text())).toList();
        List<SourceLine> unclosed = rules.stream()
                .filter(line -> STRAY.matcher(line.text()).results().count() == 1)
                .toList();
        if (rules.size() < MANY_RULES
                || unclosed.size() != 1
                || guesses.isLesson()
                || rules.stream().anyMatch(line -> LITERAL.matcher(line.text()).find())) {
            return lines;
        }
        SourceLine line = unclosed.get(0);
        int at = STRAY.matcher(line.text()).results().findFirst().orElseThrow().start();
        if (line.text().indexOf(line.text().charAt(at), at + 1) >= 0) {
            return lines;
        }
        guesses.state(
                NotationQuestion.QUOTES,
                line.span(at, at + 1),
                "This quote has no partner, and is left out.",
                "paired",
                "Read quotes in pairs");
        return lines.stream()
                .map(other -> other.equals(line) ? line.replaceEverywhere(STRAY, any -> "") : other)
                .toList();
    }

    /** Read in pairs, three quotes would be ε and the start of another literal, which nobody means. */
    private static SourceLine withoutTriples(SourceLine line, Guesses guesses) {
        Matcher triple = TRIPLE.matcher(line.text());
        if (!triple.find() || triple.start() == line.indent() || line.masked().lastIndexOf("//", triple.start()) >= 0) {
            return line;
        }
        guesses.state(
                NotationQuestion.QUOTES,
                line.span(triple.start(), triple.end()),
                "Three quotation marks are read as one in quotes.",
                "paired",
                "Read quotes in pairs");
        return line.replaceEverywhere(TRIPLE, LoneQuotes::asTerminal);
    }

    private static String asTerminal(String found) {
        String inside = found.length() == 1 ? found : found.substring(1, 2);
        return inside.isBlank() ? found : Quoting.of(inside);
    }
}
