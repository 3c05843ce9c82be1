package descent.notation.loose.cleanup;

import descent.notation.loose.clues.Arrows;
import descent.notation.outline.Quoting;
import descent.notation.outline.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Markdown and simple HTML as the plain text that they would show. */
final class MarkdownText {
    private static final String ARROW = "(?:->|→|::=|&rarr;)";
    private static final String ANY_ARROW = "\\s{0,20}(?:->|→|::=|:|=)";

    private static final Pattern SIGN_OF_MARKUP = Pattern.compile("[&`\\\\<_#]|\\*\\*|^\\s{0,9}[|>]");
    private static final Pattern FENCE = Pattern.compile("\\s{0,40}```[ \\w+#-]*+");
    private static final Pattern GLUED_FENCE =
            Pattern.compile("^```(?=[^`]{1,80}" + ARROW + "[^`]*+$)|(?=```)(?<=^[^`]{0,400}[^`\\s] ?)```$");
    private static final Pattern CODE = Pattern.compile("(?<!\\p{L})`[^`\\s](?:[^`]{0,400}[^`\\s])?`");
    private static final Pattern OPENING_TICK = Pattern.compile("`(?=[\\w<][\\w'<>-]{0,80}\\s{0,20}" + ARROW + ")");
    private static final Pattern TICK_AS_PRIME = Pattern.compile("(?<=\\p{L})`");

    private static final Pattern BOLD_SIGN =
            Pattern.compile("(?<![\\w*])\\*\\*(\\\\?\\*|[^*\\s\\w\"\uE000]{1,4})\\*\\*(?![\\w*])");
    private static final Pattern BOLD =
            Pattern.compile("(?<![\\w*])\\*\\*(?![\\s*])(.{1,400}?)(?<![\\s*])\\*\\*(?!\\w)");
    private static final Pattern BOLD_ITALIC = Pattern.compile("(?<!\\w)_(\\*\\*\\p{L}[\\w'-]{0,80}\\*\\*)_?(?!\\w)");
    private static final Pattern BOTH_STARS =
            Pattern.compile("(?<![\\w*])\\*{3}(\\p{L}[\\w '-]{0,80})\\*{3}(?![\\w*])");
    private static final Pattern BRACKET = Pattern.compile("[()\\[\\]{},;]");
    private static final Pattern ITALIC = Pattern.compile("(?<![\\w*)])\\*(\\p{L}[\\w'-]{0,80})\\*(?![\\w*])");
    private static final Pattern ITALIC_HEAD =
            Pattern.compile("^[\\s\\d.>-]{0,20}\\*\\p{L}[\\w'-]{0,80}\\*" + ANY_ARROW);
    private static final Pattern ITALIC_WORD = Pattern.compile("(?<= )\\*\\p{L}{2,20}\\*(?![^ ])");
    private static final Pattern UNDERLINED =
            Pattern.compile("(?<![\\w])_{1,2}(\\p{L}(?:[\\w'-]{0,80}[\\p{L}\\d'])?)_{1,2}(?![\\w])");
    private static final Pattern UNDERLINED_HEAD =
            Pattern.compile("^[\\s\\d.>*|-]{0,20}_{1,2}\\p{L}[\\w'-]{0,80}_[ |]{0,9}(?:&rarr;|" + ANY_ARROW + ")");
    private static final Pattern WRAPPED_LINE = Pattern.compile("^_(<.{1,400})_\\s{0,9}$");

    private static final Pattern TAG =
            Pattern.compile("<(?:b|i|em|strong|code|tt|kbd)>([^<>]{1,200})</(?:b|i|em|strong|code|tt|kbd)>");
    private static final Pattern RAISED = Pattern.compile("<sup>\\\\?([*+?])</sup>");
    private static final Pattern BLOCK_TAGS = Pattern.compile(
            "^\\s{0,9}(?:<pre>|<code>|<strong>){1,3}(?=\\S)(?!\\s{0,9}::=)|(?:</pre>|</code>|</strong>){1,3}\\s{0,9}$");
    private static final Pattern ENTITY = Pattern.compile("&(\\w{2,8}|#\\d{2,5});");
    private static final Pattern QUOTE_MARK = Pattern.compile("^> (?=\\S{1,80}\\s{0,20}" + ARROW + "|\\s{0,40}\\|)");
    private static final Pattern LINE_BREAK = Pattern.compile("(?:<br ?/?>|</br>|(?<=[\\w>`*;)'\"] ?)\\\\)\\s{0,9}$");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([<>|*_\\[\\]])");
    private static final Pattern ESCAPED_NAME = Pattern.compile("\\\\<\\p{L}");
    private static final Pattern ESCAPED_ANGLE = Pattern.compile("\\\\([<>])");

    private static final Pattern TABLE_ROW = Pattern.compile(
            "\\s{0,9}\\|(?:\\s{0,40}\\d{1,3}\\.?\\s{0,40}\\|)?\\s{0,40}[^\\s|]{1,80}\\s{0,80}\\|?\\s{0,40}`?" + ARROW
                    + ".{0,2000}\\|\\s{0,9}");
    private static final Pattern FIRST_CELL = Pattern.compile(
            "^\\s{0,9}\\|[^|]{1,80}+(?=\\|\\s{0,80}+[^\\s|]{1,80}\\s{0,20}" + ARROW + ".{0,2000}\\|\\s{0,9}$)");
    private static final Pattern HAS_ARROW = Pattern.compile(ARROW);
    private static final Pattern NAME_CELL_END =
            Pattern.compile("(?=\\|)(?<=^\\| {0,40}`?\\\\?<[\\w -]{1,60}>`? {0,40})\\|(?= {0,40}[^\\s|])");
    private static final Pattern ESCAPE_IN_QUOTES = Pattern.compile("(?<=['\"|])\\\\([|*])");
    private static final Pattern CELL_BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern RULE_AS_HEADING =
            Pattern.compile("^#{1,6} (?=" + Arrows.NAME + "\\s{0,20}" + ARROW + "\\s{0,9}$)");
    private static final Pattern OPEN_RULE = Pattern.compile(".{0,200}" + ARROW + "\\s{0,9}");
    private static final Pattern BULLET = Pattern.compile("^\\s{0,20}[-*] (?=\\S)");
    private static final Pattern BULLET_SIGN = Pattern.compile("(?<=^\\s{0,20})[-*](?= )");

    /** Nobody marks up a longer line, and each span costs a copy of it. */
    private static final int LONGEST_LINE = 5000;

    private MarkdownText() {}

    static List<SourceLine> strip(List<SourceLine> lines) {
        boolean hasItalics = SourceLine.anywhere(ITALIC_HEAD, lines)
                || SourceLine.anywhere(BOLD, lines)
                || SourceLine.anywhere(CODE, lines)
                || lines.stream()
                                .flatMap(line ->
                                        ITALIC_WORD.matcher(line.masked()).results())
                                .limit(2)
                                .count()
                        > 1;
        boolean hasUnderlines = SourceLine.anywhere(UNDERLINED_HEAD, lines);
        boolean escapesAngles = SourceLine.anywhere(ESCAPED_NAME, lines);
        boolean hasArrows = SourceLine.anywhere(HAS_ARROW, lines);
        return withBars(lines.stream()
                .map(line -> hasArrows ? line : line.replace(NAME_CELL_END, any -> "| ::="))
                .map(line -> hasItalics ? line.replace(ITALIC, name -> name) : line)
                .map(line -> hasUnderlines ? line.replace(UNDERLINED, name -> name) : line)
                .map(line -> escapesAngles ? line.replaceEverywhere(ESCAPED_ANGLE, sign -> sign) : line)
                .map(MarkdownText::strip)
                .toList());
    }

    private static SourceLine strip(SourceLine line) {
        if (line.text().length() > LONGEST_LINE
                || !SIGN_OF_MARKUP.matcher(line.text()).find()
                || FENCE.matcher(line.text()).matches()) {
            return line;
        }
        SourceLine plain = withoutCells(MarkdownCodeSpans.unwrap(
                        line.replace(GLUED_FENCE, any -> "").replace(LINE_BREAK, any -> "")))
                .replace(RAISED, sign -> sign)
                .replace(TAG, MarkdownText::literal)
                .replace(BLOCK_TAGS, any -> "")
                .replace(WRAPPED_LINE, inside -> inside)
                .replace(ENTITY, LatexText::entity)
                .replace(QUOTE_MARK, any -> "")
                .replace(LINE_BREAK, any -> "")
                .replace(BOTH_STARS, name -> name)
                .replace(BOLD_ITALIC, bold -> bold)
                .replace(BOLD_SIGN, sign -> literal(sign.replace("\\", "")));
        return withoutBold(plain)
                .replace(RULE_AS_HEADING, any -> "")
                .replace(OPENING_TICK, any -> "")
                .replace(TICK_AS_PRIME, any -> "'")
                .replace(ESCAPE, sign -> sign);
    }

    /** Bold type sets terminals apart, brackets too, unless it takes in a whole rule. */
    private static SourceLine withoutBold(SourceLine line) {
        SourceLine plain = line.slice(0, 0);
        int copied = 0;
        Matcher bold = BOLD.matcher(line.masked());
        for (int spans = 0; spans < 200 && bold.find(); spans++) {
            SourceLine inside = line.slice(bold.start(1), bold.end(1));
            boolean isRule = inside.masked().contains("|") || Arrows.anyStrongIn(inside.text());
            plain = plain.followedBy(line.slice(copied, bold.start()))
                    .followedBy(
                            isRule || bold.start() == line.indent() ? inside : inside.replace(BRACKET, Quoting::of));
            copied = bold.end();
        }
        return copied == 0 ? line : plain.followedBy(line.from(copied));
    }

    /** In a table that has a rule a row, the bars between the cells are no alternatives. Those are escaped. */
    private static SourceLine withoutCells(SourceLine written) {
        SourceLine line =
                TABLE_ROW.matcher(written.masked()).matches() ? written : written.replace(FIRST_CELL, any -> "");
        return TABLE_ROW.matcher(line.masked()).matches()
                ? line.replace(CELL_BAR, any -> " ")
                        .replaceEverywhere(ESCAPE_IN_QUOTES, sign -> sign)
                        .trim()
                : line;
    }

    /** The bullets under a rule that ends at its arrow are its alternatives. */
    private static List<SourceLine> withBars(List<SourceLine> lines) {
        List<SourceLine> barred = new ArrayList<>();
        int bullets = -1;
        for (SourceLine line : lines) {
            if (OPEN_RULE.matcher(line.masked()).matches()) {
                bullets = 0;
                barred.add(line);
            } else if (bullets >= 0 && BULLET.matcher(line.text()).lookingAt() && !Arrows.anyStrongIn(line.masked())) {
                boolean isFirst = bullets++ == 0;
                barred.add(line.replace(BULLET_SIGN, any -> isFirst ? " " : "|"));
            } else {
                bullets = line.text().isBlank() && bullets == 0 ? 0 : -1;
                barred.add(line);
            }
        }
        return barred;
    }

    /** A sign in code or bold type is a terminal. A name, or a whole rule, is only unwrapped. */
    private static String literal(String inside) {
        boolean isSign = inside.codePoints().noneMatch(Character::isLetterOrDigit)
                && !inside.contains(" ")
                && !Arrows.STRONG.contains(inside);
        return isSign ? Quoting.of(inside) : inside;
    }
}
