package descent.export.formats;

import descent.picture.TextTable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables as CSV that a spreadsheet opens as text. */
public final class CsvWriter {
    private CsvWriter() {}

    /** It starts with a byte-order mark, without which Excel reads ε as something else. */
    public static String table(TextTable grid) {
        return Stream.concat(Stream.of(grid.header()), grid.rows())
                .map(row -> row.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining("", "\uFEFF", ""));
    }

    /** An apostrophe goes before whatever a spreadsheet would run as a formula. */
    private static String cell(String text) {
        String start = text.stripLeading();
        boolean isFormula = !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
        return '"' + (isFormula ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
