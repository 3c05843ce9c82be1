package descent.export.formats;

import descent.picture.TextTable;
import java.util.List;
import java.util.stream.Collectors;

/** Tables in GitHub's Markdown. */
public final class MarkdownWriter {
    private MarkdownWriter() {}

    public static String table(TextTable grid) {
        return row(grid.header()) + "|---".repeat(grid.header().size()) + "|\n"
                + grid.rows().map(MarkdownWriter::row).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replaceAll("[\\\\`*_\\[\\]<>|&~$:@]", "\\\\$0"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
