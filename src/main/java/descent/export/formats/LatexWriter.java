package descent.export.formats;

import descent.picture.PreorderNode;
import descent.picture.TextTable;
import java.util.List;
import java.util.stream.Collectors;

/** Trees and tables as a document that pdflatex compiles. The environments in it can be pasted into another. */
public final class LatexWriter {
    private static final String GREEK = "αβγδεζηθικλμνξοπρςστυφχψω";
    private static final List<String> GREEK_NAMES = List.of(
            "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathnormal{o} pi rho varsigma sigma tau upsilon varphi chi psi omega"
                    .split(" ", -1));
    private static final String SIGNS = "∅→⇒•′∈∪≤≥≠∧∨ϵ…“”’–";
    private static final List<String> SIGN_CODES = List.of(
            "$\\emptyset$",
            "$\\to$",
            "$\\Rightarrow$",
            "$\\bullet$",
            "$'$",
            "$\\in$",
            "$\\cup$",
            "$\\le$",
            "$\\ge$",
            "$\\ne$",
            "$\\wedge$",
            "$\\vee$",
            "$\\epsilon$",
            "\\ldots{}",
            "\\textquotedblleft{}",
            "\\textquotedblright{}",
            "\\textquoteright{}",
            "\\textendash{}");

    private LatexWriter() {}

    /** Other alphabets are loaded only where they are used, since a small TeX installation lacks them. */
    public static String document(List<String> parts) {
        String body = String.join("\\quad\n", parts);
        return "\\documentclass[border=6pt]{standalone}\n" + fontEncodings(body)
                + (body.contains("{forest}") ? "\\usepackage{forest}\n" : "") + "\\begin{document}\n" + body
                + "\\end{document}\n";
    }

    public static String fontEncodings(String body) {
        return "\\usepackage[" + (body.contains("{LGR}") ? "LGR," : "") + (body.contains("{T2A}") ? "T2A," : "")
                + "T1]{fontenc}\n";
    }

    public static String forest(List<PreorderNode> preorderNodes) {
        StringBuilder tex = new StringBuilder("\\begin{forest} for tree={font=\\ttfamily}");
        int open = 0;
        for (PreorderNode preorderNode : preorderNodes) {
            String style = switch (preorderNode.kind()) {
                case BRANCH, EMPTY -> "";
                case TOKEN -> ", draw";
                case AWAITED -> ", gray, edge=dashed";
            };
            tex.append("]".repeat(open - preorderNode.depth())).append('\n').append(" ".repeat(preorderNode.depth()));
            tex.append("[{").append(escape(preorderNode.label())).append('}').append(style);
            open = preorderNode.depth() + 1;
        }
        return tex.append("]".repeat(open)).append("\n\\end{forest}\n").toString();
    }

    public static String table(TextTable grid) {
        return "{\\ttfamily\\begin{tabular}{" + "|l".repeat(grid.header().size()) + "|}\n\\hline\n" + row(grid.header())
                + "\\hline\n" + grid.rows().map(LatexWriter::row).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}}\n";
    }

    /** The braces keep a cell that starts with * or [ from being read as an argument of the line break before it. */
    public static String row(List<String> cells) {
        return cells.stream().map(cell -> "{" + escape(cell) + "}").collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    /** A character that pdflatex has no glyph for is written as its code, so that the file always compiles. */
    public static String escape(String text) {
        boolean hasGreekWord = text.matches("(?s).*(\\p{IsGreek}{2}|[\\p{IsGreek}&&[^α-ωϵ]]).*");
        StringBuilder tex = new StringBuilder();
        text.codePoints().forEach(c -> tex.append(escape(c, hasGreekWord)));
        return tex.toString();
    }

    private static String escape(int c, boolean greekIsText) {
        String letter = Character.toString(c);
        if (c < 0x7F) {
            return switch (c) {
                case '&', '%', '$', '#', '_', '{', '}' -> "\\" + letter;
                case '\\' -> "\\textbackslash{}";
                case '~' -> "\\textasciitilde{}";
                case '^' -> "\\textasciicircum{}";
                case '\'' -> "\\textquotesingle{}";
                case '`' -> "\\textasciigrave{}";
                case '<', '>', '-', ',' -> letter + "{}";
                default -> letter;
            };
        }
        if (SIGNS.contains(letter)) {
            return SIGN_CODES.get(SIGNS.indexOf(c));
        }
        if (!greekIsText && GREEK.contains(letter)) {
            return "$\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "$";
        }
        if (c >= 'Ά' && c <= 'ώ' && Character.isLetter(c)) {
            return "{\\fontencoding{LGR}\\selectfont " + letter + "}";
        }
        if ((c >= 'Ё' && c <= 'џ' && "Ѝѐѝ".indexOf(c) < 0) || c == 'Ґ' || c == 'ґ') {
            return "{\\fontencoding{T2A}\\selectfont " + letter + "}";
        }
        boolean isLatin = c >= '¡' && c <= 'ž' && "ĦħĸĿŀŉŦŧ".indexOf(c) < 0;
        return isLatin ? letter : String.format("[U+%04X]", c);
    }
}
