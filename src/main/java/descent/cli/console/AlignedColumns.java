package descent.cli.console;

import java.io.PrintWriter;
import java.util.List;

/** Prints rows of text in aligned columns. */
public final class AlignedColumns {
    /** One long cell must not push every other row apart. */
    private static final int WIDEST = 60;

    private AlignedColumns() {}

    public static void print(PrintWriter out, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], Math.min(WIDEST, length(row.get(i))));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append("  ").append(row.get(i)).append(" ".repeat(Math.max(0, widths[i] - length(row.get(i)))));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
