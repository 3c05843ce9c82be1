package descent.notation;

import descent.source.Glossary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads LaTeX and Markdown as the plain text that they would print. */
final class Markup {
    private static final Map<String, String> COMMANDS = Glossary.of("""
            → rightarrow to longrightarrow mapsto rarr
            ⇒ Rightarrow Longrightarrow implies rArr
            ::= Coloneqq
            | mid vert textbar alt
            ε epsilon varepsilon textepsilon epsi
            λ lambda
            ' prime
            < langle textless lt
            > rangle textgreater gt
            * ast
            × times
            · cdot
            \\ backslash textbackslash
            & amp
            " quot
            ... ldots dots cdots
            """);
    private static final Set<String> SPACING = Set.of(
            "quad",
            "qquad",
            "item",
            "left",
            "right",
            "big",
            "nonumber",
            "hfill",
            "notag",
            "newline",
            "nbsp",
            "emsp",
            "ensp",
            "bf",
            "it",
            "tt");

    private static final Pattern LATEX_SIGN = Pattern.compile(
            "\\\\(to|(?i:(long)?rightarrow)|mapsto|mid|(var)?epsilon|langle)(?![a-zA-Z])|&\\s{0,9}(::=|->)|(::=|->)\\s{0,9}&.{0,200}\\\\\\\\");
    private static final Pattern LATEX_LAYOUT = Pattern.compile(
            "\\\\space(?![a-z])|\\\\\\\\(?:\\[\\w{1,9}\\])?|\\\\[ ,;:!]|\\\\[\\[\\]()]|(?<!\\\\)[&~]|\\\\(?:tag|label|hspace)\\{[^{}]{0,80}\\}");
    private static final Pattern DOLLAR = Pattern.compile("(?<!\\\\)\\$");
    private static final Pattern FULL_STOP = Pattern.compile("(?<=[^\\s\\\\])\\$[.,;]\\s{0,9}$");
    private static final Pattern RAISED_SIGN = Pattern.compile("(?<=[\\w>)}\\]])\\^([*+]|\\{[*+]\\})");
    private static final Pattern OPENING_DOLLAR = Pattern.compile("^\\$");
    private static final Pattern INNER_BREAK =
            Pattern.compile("\\\\\\\\(?=\\s{0,9}[^\\s\\[$])|\\\\(?:begin|end)\\{[\\w*]{1,20}\\}(?:\\{[lcr]{1,9}\\})?");
    private static final Pattern FONT = Pattern.compile(
            "(?:\\\\(?:text|math)[a-z]{0,6}|\\\\(?:emph|mbox|underline|operatorname|boldsymbol))\\{([^{}]{0,200})\\}");
    private static final Pattern ANGLED = Pattern.compile("\\\\langle\\s{0,9}([\\w '-]{1,80})\\\\rangle");
    private static final Pattern RAISED_PRIME = Pattern.compile("\\^(?:\\{(?:\\\\prime|'){1,4}\\}|\\\\prime|')");
    private static final Pattern BRACED_PRIME = Pattern.compile("(?<=\\p{L})\\^?\\{('{1,4})\\}");
    private static final Pattern SUBSCRIPT = Pattern.compile("(_\\{\\w{1,20}\\})");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]{1,20})");
    private static final Pattern LATEX_ESCAPE = Pattern.compile("\\\\([{}$&#%_|])");

    private static final Pattern ENTITY = Pattern.compile("&(\\w{2,8}|#\\d{2,5});");
    private static final Pattern CODE = Pattern.compile("(?<!\\p{L})`([^`\\s](?:[^`]{0,400}[^`\\s])?)`");
    private static final Pattern CODE_LINE = Pattern.compile("^\\s{0,40}`((?=[^`]{0,80}[^`\\s] +[^`\\s])[^`]{3,2000}+)`\\s{0,40}$");
    private static final Pattern BOLD =
            Pattern.compile("(?<![\\w*])\\*\\*([^*\\s](?:[^*]{0,200}[^*\\s])?|\\*)\\*\\*(?![\\w*])");
    private static final Pattern ITALIC = Pattern.compile("(?<![\\w*)])\\*(\\p{L}[\\w'-]{0,80})\\*(?![\\w*])");
    private static final Pattern ITALIC_HEAD =
            Pattern.compile("^[\\s\\d.>-]{0,20}\\*\\p{L}[\\w'-]{0,80}\\*\\s{0,20}(->|→|::=|:|=)");
    private static final Pattern ITALIC_WORD = Pattern.compile("(?<= )\\*\\p{L}{2,20}\\*(?![^ ])");
    private static final Pattern GLUED_FENCE = Pattern.compile("^```(?=[^`]{1,80}(?:->|→|::=)[^`]*+$)|(?=```)(?<=^[^`]{0,400}[^`\\s] ?)```$");
    private static final Pattern QUOTE_MARK = Pattern.compile("^> (?=\\S{1,80}\\s{0,20}(?:->|→|::=)|\\s{0,40}\\|)");
    private static final Pattern LINE_BREAK = Pattern.compile("(?:<br ?/?>|</br>|(?<=[\\w>`*;)'\"] ?)\\\\)\\s{0,9}$");
    private static final Pattern MARKDOWN_ESCAPE = Pattern.compile("\\\\([<>|*_\\[\\]])");
    private static final Pattern TICK_AS_PRIME = Pattern.compile("(?<=\\p{L})`");

    private static final Pattern TAG =
            Pattern.compile("<(?:b|i|em|strong|code|tt|kbd)>([^<>]{1,200})</(?:b|i|em|strong|code|tt|kbd)>");
    private static final Pattern WRAPPED_LINE = Pattern.compile("^_(<.{1,400})_\\s{0,9}$");
    private static final Pattern UNDERLINED =
            Pattern.compile("(?<![\\w])_{1,2}(\\p{L}(?:[\\w'-]{0,80}[\\p{L}\\d'])?)_{1,2}(?![\\w])");
    private static final Pattern UNDERLINED_HEAD =
            Pattern.compile("^[\\s\\d.>*-]{0,20}_{1,2}\\p{L}[\\w'-]{0,80}_\\s{0,20}(->|→|::=|:|=)");
    private static final Pattern TOUCHING_CODE =
            Pattern.compile("(?:(?<![`\\w>])|\\G)`[^`\\s]{1,80}`(?=`[^`\\s]{1,80}`)");
    private static final Pattern LONG_TICKS = Pattern.compile("(?<=[^`\\s])``{1,2}(?!`)|``{1,2}(?=[^`]{1,400}``)");
    private static final Pattern OPENING_TICK = Pattern.compile("`(?=[\\w<][\\w'<>-]{0,80}\\s{0,20}(?:->|→|::=))");
    private static final Pattern TABLE_ROW = Pattern.compile(
            "\\s{0,9}\\|(?:\\s{0,40}\\d{1,3}\\.?\\s{0,40}\\|)?\\s{0,40}[^\\s|]{1,80}\\s{0,80}\\|?\\s{0,40}`?(?:->|→|::=|&rarr;).{0,2000}\\|\\s{0,9}");
    private static final Pattern CELL_BAR = Pattern.compile("(?<!\\\\)\\|");

    private Markup() {}

    /** One line of LaTeX may hold several rows of a formula. */
    static List<Passage> breakRows(List<Passage> lines) {
        if (!anywhere(LATEX_SIGN, lines)) {
            return lines;
        }
        List<Passage> rows = new ArrayList<>();
        for (Passage written : LatexCases.flatten(lines)) {
            // Such a prime would be taken for a quote, and hide the rest of the line.
            Passage line = written.replaceEverywhere(BRACED_PRIME, primes -> primes);
            int start = 0;
            for (MatchResult gap : INNER_BREAK.matcher(line.masked()).results().toList()) {
                rows.add(line.slice(start, gap.start()).trim());
                start = gap.end();
            }
            rows.add(start == 0 ? line : line.from(start).trim());
        }
        return rows;
    }

    static List<Passage> strip(List<Passage> lines) {
        boolean isLatex = anywhere(LATEX_SIGN, lines);
        boolean hasItalics = anywhere(ITALIC_HEAD, lines)
                || anywhere(BOLD, lines)
                || anywhere(CODE, lines)
                || lines.stream().flatMap(line -> ITALIC_WORD.matcher(line.masked()).results()).limit(2).count() > 1;
        boolean hasUnderlines = anywhere(UNDERLINED_HEAD, lines);
        return lines.stream()
                .map(line -> isLatex ? withoutLatex(line) : line)
                .map(line -> hasItalics ? line.replace(ITALIC, name -> name) : line)
                .map(line -> hasUnderlines ? line.replace(UNDERLINED, name -> name) : line)
                .map(Markup::withoutMarkdown)
                .toList();
    }

    private static boolean anywhere(Pattern pattern, List<Passage> lines) {
        return lines.stream().anyMatch(line -> pattern.matcher(line.masked()).find());
    }

    /** A dollar with no partner on its line is no mathematics: it is the end of input, or a terminal. */
    private static Passage withoutLatex(Passage sentence) {
        Passage line =
                sentence.replace(FULL_STOP, any -> "$").replace(RAISED_SIGN, sign -> sign.replaceAll("[{}]", ""));
        Passage plain = DOLLAR.matcher(line.masked()).results().count() % 2 == 0
                ? line.replace(DOLLAR, any -> "")
                : line.replace(OPENING_DOLLAR, any -> "");
        return plain.replace(LATEX_LAYOUT, any -> " ")
                .replace(
                        RAISED_PRIME,
                        primes -> "'".repeat((int) primes.chars()
                                .filter(c -> c == 'p' || c == '\'')
                                .count()))
                .replace(SUBSCRIPT, index -> index.replace("{", "").replace("}", ""))
                .replace(FONT, inside -> inside)
                .replace(FONT, inside -> inside)
                .replace(ANGLED, name -> "<" + name.strip() + ">")
                .replace(COMMAND, name -> meaning(name, name))
                .replace(LATEX_ESCAPE, sign -> sign);
    }

    private static Passage withoutMarkdown(Passage line) {
        if (line.text().chars().noneMatch(c -> "&`*\\>_|".indexOf(c) >= 0)) {
            return line;
        }
        Passage plain = withoutCells(line)
                .replace(GLUED_FENCE, any -> "")
                .replace(TAG, Markup::literal)
                .replace(WRAPPED_LINE, inside -> inside)
                .replaceEverywhere(CODE_LINE, inside -> inside)
                .replace(TOUCHING_CODE, code -> code + " ")
                .replace(LONG_TICKS, any -> "`")
                .replace(ENTITY, Markup::entity)
                .replace(QUOTE_MARK, any -> "")
                .replace(LINE_BREAK, any -> "")
                .replace(BOLD, Markup::literal);
        return (plain.masked().contains("`") ? plain.replaceEverywhere(CODE, Markup::literal) : plain)
                .replace(OPENING_TICK, any -> "")
                .replace(TICK_AS_PRIME, any -> "'")
                .replace(MARKDOWN_ESCAPE, sign -> sign);
    }

    /** In a table that has a rule a row, the bars between the cells are no alternatives. Those are escaped. */
    private static Passage withoutCells(Passage line) {
        return TABLE_ROW.matcher(line.masked()).matches()
                ? line.replace(CELL_BAR, any -> " ").trim()
                : line;
    }

    /** A sign in code or bold type is a terminal. A name, or a whole rule, is only unwrapped. */
    private static String literal(String inside) {
        boolean isSign = inside.codePoints().noneMatch(Character::isLetterOrDigit)
                && !inside.contains(" ")
                && !Arrows.STRONG.contains(inside);
        return isSign ? Quoting.of(inside) : inside;
    }

    private static String entity(String name) {
        return name.startsWith("#")
                ? Character.toString(Integer.parseInt(name.substring(1)))
                : meaning(name, "&" + name + ";");
    }

    private static String meaning(String name, String otherwise) {
        return SPACING.contains(name) ? " " : COMMANDS.getOrDefault(name, otherwise);
    }
}
