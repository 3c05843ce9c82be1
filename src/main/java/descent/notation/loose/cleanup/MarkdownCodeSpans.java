package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.outline.Quoting;
import descent.notation.outline.SourceLine;
import java.util.regex.Pattern;

/**
 * Reads Markdown's back-ticks. A sign between them is a terminal; a name, a literal or a whole rule is only unwrapped.
 * Unlike Markdown, it takes a tick after a letter for a prime, and two in the middle of a line for two spans that touch.
 */
final class MarkdownCodeSpans {
    private static final Pattern TICKS = Pattern.compile("`++");
    private static final Pattern QUOTED = Pattern.compile("(['\"]).+\\1");
    private static final Pattern CALL = Pattern.compile("\\p{L}\\w*+[(:;][();]?");
    private static final Pattern SIGN = Pattern.compile("[()\\[\\]{},;]|[^\\w\\s()\\[\\]{},;]++");
    private static final int LONGEST_SIGN = 4;

    private MarkdownCodeSpans() {}

    static SourceLine unwrap(SourceLine line) {
        String text = line.text();
        SourceLine plain = line.slice(0, 0);
        int copied = 0;
        for (int at = 0, spans = 0; at < text.length() && spans < 200; at++) {
            if (text.charAt(at) != '`' || !opens(line, at, spans > 0)) {
                continue;
            }
            int ticks = text.startsWith("``", at) ? text.startsWith("```", at) ? 3 : 2 : 1;
            int close = text.indexOf("`".repeat(ticks), at + ticks);
            if (close < 0 || text.substring(at + ticks, close).isBlank()) {
                at += ticks - 1;
                continue;
            }
            plain = plain.followedBy(line.slice(copied, at))
                    .followedBy(gap(line.slice(at, at + ticks), at == copied && spans > 0))
                    .followedBy(content(line.slice(at + ticks, close)));
            copied = close + ticks;
            at = copied - 1;
            spans++;
        }
        return copied == 0 ? line : plain.followedBy(line.from(copied));
    }

    private static boolean opens(SourceLine line, int at, boolean hasSpans) {
        String text = line.text();
        if (at > 0 && Character.isLetter(text.charAt(at - 1))) {
            return hasSpans && at + 2 < text.length() && text.charAt(at + 2) == '`' && text.charAt(at + 1) != ' ';
        }
        return hasSpans || line.masked().charAt(at) == '`';
    }

    private static SourceLine gap(SourceLine ticks, boolean isNeeded) {
        return ticks.replaceEverywhere(TICKS, any -> isNeeded ? " " : "");
    }

    private static SourceLine content(SourceLine written) {
        SourceLine inside = written.trim();
        String text = inside.text();
        boolean isSigns = text.length() <= LONGEST_SIGN
                && text.codePoints().noneMatch(c -> Character.isLetterOrDigit(c) || c == ' ' || c == '_')
                && !Arrows.STRONG.contains(text)
                && !QUOTED.matcher(text).matches();
        if (isSigns && text.matches("(\\\\[|*]){1,2}")) {
            return inside.replaceEverywhere(SIGN, bars -> Quoting.of(bars.replace("\\", "")));
        }
        return isSigns || CALL.matcher(text).matches() ? inside.replaceEverywhere(SIGN, Quoting::of) : inside;
    }
}
