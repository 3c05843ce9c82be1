package descent.notation.loose.cleanup;

import descent.notation.outline.SourceLine;
import descent.source.SynonymTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads LaTeX, and then {@link MarkdownText}, as the plain text that they would print. */
final class LatexText {
    private static final Map<String, String> COMMANDS = SynonymTable.of("""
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
            "\\\\(to|(?i:(long)?rightarrow)|mapsto|mid|alt|(var)?epsilon|langle)(?![a-zA-Z])|&\\s{0,9}(::=|->)|(::=|->)\\s{0,9}&.{0,200}\\\\\\\\");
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

    private LatexText() {}

    /** One line of LaTeX may hold several rows of a formula. */
    static List<SourceLine> breakRows(List<SourceLine> lines) {
        if (!SourceLine.anywhere(LATEX_SIGN, lines)) {
            return lines;
        }
        List<SourceLine> rows = new ArrayList<>();
        for (SourceLine written : LatexCases.flatten(lines)) {
            // Such a prime would be taken for a quote, and hide the rest of the line.
            SourceLine line = written.replaceEverywhere(BRACED_PRIME, primes -> primes);
            int start = 0;
            for (MatchResult gap : INNER_BREAK.matcher(line.masked()).results().toList()) {
                rows.add(line.slice(start, gap.start()).trim());
                start = gap.end();
            }
            rows.add(start == 0 ? line : line.from(start).trim());
        }
        return rows;
    }

    static List<SourceLine> strip(List<SourceLine> lines) {
        boolean isLatex = SourceLine.anywhere(LATEX_SIGN, lines);
        return MarkdownText.strip(
                isLatex ? lines.stream().map(LatexText::withoutLatex).toList() : lines);
    }

    /** A dollar with no partner on its line is no mathematics: it is the end of input, or a terminal. */
    private static SourceLine withoutLatex(SourceLine sentence) {
        SourceLine line =
                sentence.replace(FULL_STOP, any -> "$").replace(RAISED_SIGN, sign -> sign.replaceAll("[{}]", ""));
        SourceLine plain = DOLLAR.matcher(line.masked()).results().count() % 2 == 0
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

    static String entity(String name) {
        return name.startsWith("#")
                ? Character.toString(Integer.parseInt(name.substring(1)))
                : meaning(name, "&" + name + ";");
    }

    private static String meaning(String name, String otherwise) {
        return SPACING.contains(name) ? " " : COMMANDS.getOrDefault(name, otherwise);
    }
}
