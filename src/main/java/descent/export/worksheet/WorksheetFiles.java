package descent.export.worksheet;

import descent.export.formats.Deck;
import descent.export.formats.LatexWriter;
import descent.export.formats.PdfWriter;
import descent.picture.drawing.Palette;
import descent.source.AtomicWrite;
import descent.source.RefusalException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a worksheet and, in a file of its own, its answer key. */
public final class WorksheetFiles {
    private WorksheetFiles() {}

    public static Path keyOf(Path sheet) {
        return sheet.resolveSibling(String.valueOf(sheet.getFileName()).replaceFirst("(\\.[^.]*)?$", "-key$1"));
    }

    /** Both files or neither. The extension says whether they are PDF or LaTeX. */
    public static void write(Worksheet.Pair sheets, Path output) throws IOException, RefusalException {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".pdf") && !name.endsWith(".tex")) {
            throw new RefusalException("A worksheet is a .pdf or a .tex file.");
        }
        Function<Worksheet, AtomicWrite.Content> content = sheet -> name.endsWith(".pdf")
                ? out -> PdfWriter.write(Deck.of(sheet.title(), new PaperLayout(sheet).pages()), Palette.CONTRAST, out)
                : out -> out.write(latex(sheet).getBytes(StandardCharsets.UTF_8));
        try (AtomicWrite write = new AtomicWrite()) {
            write.add(output, content.apply(sheets.blank()));
            write.add(keyOf(output), content.apply(sheets.key()));
            write.commit();
        }
    }

    private static String latex(Worksheet sheet) {
        StringBuilder body = new StringBuilder("\\section*{" + LatexWriter.escape(sheet.title()) + "}\n");
        if (sheet.sections().stream().anyMatch(Worksheet.Section::isToWriteIn)) {
            body.append("Name: \\rule{8cm}{0.4pt}\n");
        }
        for (Worksheet.Section section : sheet.sections()) {
            body.append("\n\\Needspace{12\\baselineskip}\\subsection*{")
                    .append(LatexWriter.escape(section.heading()))
                    .append("}\n")
                    .append(LatexWriter.escape(section.instruction()))
                    .append('\n');
            PaperTable.of(section).forEach(table -> body.append(longTable(table, section.isToWriteIn())));
        }
        return "\\documentclass[a4paper]{article}\n" + LatexWriter.fontEncodings(body.toString())
                + "\\usepackage[margin=2cm]{geometry}\n\\usepackage{array,longtable,needspace}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\LTleft}{0pt}\n\\begin{document}\n"
                + body + "\\end{document}\n";
    }

    private static String longTable(PaperTable table, boolean isToWriteIn) {
        String columns = table.shares().stream()
                .map(share -> String.format(
                        Locale.ROOT,
                        "|>{\\ttfamily\\raggedright\\arraybackslash}p{\\dimexpr%.3f\\linewidth-2\\tabcolsep-1pt}",
                        share))
                .collect(Collectors.joining());
        return "{\\renewcommand{\\arraystretch}{" + (isToWriteIn ? "1.9" : "1.25") + "}\n\\begin{longtable}{" + columns
                + "|}\n\\hline\n"
                + LatexWriter.row(table.header()) + "\\hline\\endhead\n"
                + table.rows().stream()
                        .map(row -> LatexWriter.row(row) + "\\hline\n")
                        .collect(Collectors.joining())
                + "\\end{longtable}}\n";
    }
}
