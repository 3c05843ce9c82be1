package descent.export;

import descent.picture.Grid;
import java.util.List;
import java.util.stream.Collectors;

/** Tables in GitHub's Markdown. */
final class Markdown {
    private Markdown() {}

    static String table(Grid grid) {
        return row(grid.header()) + "|---".repeat(grid.header().size()) + "|\n"
                + grid.rows().map(Markdown::row).collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replaceAll("[\\\\`*_\\[\\]<>|&~$:@]", "\\\\$0"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
