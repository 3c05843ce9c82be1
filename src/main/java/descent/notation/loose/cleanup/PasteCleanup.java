package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Guesses;
import descent.notation.outline.SourceLine;
import descent.notation.remarks.NotationQuestion;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Undoes what word processors, slides and input methods do to a grammar's characters. */
public final class PasteCleanup {
    /** In each row the first character is what the others stand for. Those from U+F020 up are the Symbol and Wingdings fonts'. */
    private static final List<String> LOOK_ALIKES = List.of(
            "\"“”„‟",
            "'‘’‛´ʼ\uF0A2",
            "-–—−‐‑‒―\uF02D",
            "|∣│¦ǀ丨\uF07C\uF0BD\uF0E7\uF0EF",
            "*∗\uF02A",
            "→\uF0AE\uF0E0\uF0E8",
            "⇒\uF0DE",
            "ε\uF065",
            "λ\uF06C",
            "∈\uF0CE",
            "•\uF0B7\uF0A7",
            "<⟨〈\u2329",
            ">⟩〉\u232A",
            ".。");

    private static final Pattern UNUSUAL = Pattern.compile("[^\\x00-\\x7F" + SourceLine.HIDDEN + "]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\u200B\\uFEFF&&[^ ]]");
    private static final Pattern PRIME = Pattern.compile("[′″]");
    private static final Pattern SPLIT_ARROW =
            Pattern.compile("^(?:[^\\s>]{1,80}+ {1,9}- >|<?[\\w-]{1,80}+>? {0,9}(?::: =|= >))");

    /** Once straightened, its first quote would be a prime. */
    private static final Pattern CURLY_AFTER_WORD = Pattern.compile("(?<=[\\p{L}\\p{N}])‘[^\\s\\p{L}‘’]{1,3}[‘’]");

    /** A word processor curls only some of the quotes. The straight one would hide its partner. */
    private static final Pattern HALF_CURLED = Pattern.compile(
            "(?<![^\\s|(\\[{=>])(?:'[^\\s'‘’]{1,30}[‘’]|[‘’][^\\s'‘’]{1,30}'|\"[^\\s\"“”]{1,30}[“”]|[“”][^\\s\"“”]{1,30}\")(?![^\\s|)\\]}<.;])");

    private PasteCleanup() {}

    public static List<SourceLine> repair(List<SourceLine> written, Guesses guesses) {
        List<SourceLine> lines = (guesses.allows(NotationQuestion.MARKUP) ? LatexText.breakRows(written) : written)
                .stream().map(line -> line.replace(SPACE, space -> " ")).toList();
        if (!guesses.allows(NotationQuestion.MARKUP)) {
            return lines;
        }
        List<SourceLine> repaired = lines.stream()
                .map(PasteCleanup::withPlainCharacters)
                .map(line -> line.replace(SPLIT_ARROW, PasteCleanup::withWholeArrow))
                .toList();
        // A true prime is a fine part of a name, unless the same name is also written with the keyboard's.
        if (repaired.stream().anyMatch(PasteCleanup::hasKeyboardPrime)) {
            repaired = repaired.stream()
                    .map(line -> line.replace(PRIME, prime -> prime.equals("′") ? "'" : "''"))
                    .toList();
        }
        repaired = LatexText.strip(repaired);
        for (int i = 0; i < lines.size(); i++) {
            if (state(lines.get(i), repaired.get(i), guesses)) {
                break;
            }
        }
        List<SourceLine> mended = BrokenAngleNames.mend(repaired);
        for (int i = 0; i < mended.size(); i++) {
            if (state(repaired.get(i), mended.get(i), guesses)) {
                break;
            }
        }
        return mended;
    }

    private static SourceLine withPlainCharacters(SourceLine line) {
        return line.text().chars().allMatch(c -> c < 0x80 || c == 'ε' || c == '→')
                ? line
                : line.replaceEverywhere(HALF_CURLED, PasteCleanup::straight)
                        .replace(CURLY_AFTER_WORD, sign -> " " + sign)
                        .replace(UNUSUAL, PasteCleanup::plain);
    }

    private static String withWholeArrow(String start) {
        return start.replace("- >", " ->").replace(":: =", " ::=").replace("= >", " =>");
    }

    private static String straight(String quoted) {
        return quoted.replaceAll("[‘’]", "'").replaceAll("[“”]", "\"");
    }

    private static boolean hasKeyboardPrime(SourceLine line) {
        String code = code(line);
        return IntStream.range(0, code.length())
                .anyMatch(i -> code.charAt(i) == '\'' && i > 0 && Character.isLetter(code.charAt(i - 1)));
    }

    /** What a comment holds is no concern of the reader's. */
    private static String code(SourceLine line) {
        int comment = line.masked().indexOf("//");
        return comment < 0 ? line.masked() : line.masked().substring(0, comment);
    }

    private static boolean state(SourceLine before, SourceLine after, Guesses guesses) {
        int at = Arrays.mismatch(code(before).toCharArray(), code(after).toCharArray());
        if (at < 0 || at >= before.text().length()) {
            return false;
        }
        int c = before.text().codePointAt(at);
        String repair = plain(Character.toString(c));
        guesses.state(
                NotationQuestion.MARKUP,
                before.span(at, at + Character.charCount(c)),
                c < 0x80 || repair.equals(Character.toString(c)) || repair.isEmpty()
                        ? "Markup and stray characters are read as plain text."
                        : "Pasted characters are read as plain ones, such as " + repair + " here.",
                "off",
                "Read them as they are");
        return true;
    }

    private static String plain(String character) {
        int c = character.codePointAt(0);
        for (String row : LOOK_ALIKES) {
            if (row.indexOf(c) > 0) {
                return row.substring(0, 1);
            }
        }
        if (c >= 0xF020 && c <= 0xF03F) {
            return Character.toString(c - 0xF000);
        }
        boolean isFullWidth = c >= 0xFF01 && c <= 0xFF5E;
        boolean isMathLetter = (c >= 0x1D400 && c <= 0x1D7FF) || c == 0x210E;
        boolean isLigature = c >= 0xFB00 && c <= 0xFB06;
        if (isFullWidth || isMathLetter || isLigature) {
            return Normalizer.normalize(character, Normalizer.Form.NFKC);
        }
        return Character.getType(c) == Character.FORMAT ? "" : character;
    }
}
