package descent.export;

import descent.export.formats.CsvWriter;
import descent.export.formats.DotWriter;
import descent.export.formats.LatexWriter;
import descent.export.formats.MarkdownWriter;
import descent.grammar.ViewKind;
import descent.picture.TextTable;
import descent.picture.View;
import descent.source.Prose;
import descent.source.RefusalException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An export of trees or tables as text: a file for each step. */
public final class TextJob extends ExportJob {
    /** Each row of a PDA or a derivation repeats much of the input, so a table grows with the square of this. */
    public static final int MOST_ROWS = 5000;

    /** TeX cannot make a box much larger than this many rows or nodes need. */
    public static final int MOST_IN_LATEX = 1000;

    private final ExportRequest export;
    private final List<View> views;

    TextJob(ExportRequest export, List<ViewKind> kinds) throws RefusalException {
        super(export.format());
        this.export = export;
        views = kinds.stream().map(export.walkthrough()::view).toList();
        boolean isLatex = export.format() == ExportFormat.TEX;
        int last = export.steps().get(count() - 1);
        for (View view : views) {
            int size = view.zooms()
                    ? view.preorderNodes(last).size()
                    : export.steps().stream()
                            .mapToInt(step -> view.grid(step).orElseThrow().size())
                            .max()
                            .orElse(0);
            int limit = isLatex ? MOST_IN_LATEX : view.zooms() ? Integer.MAX_VALUE : MOST_ROWS;
            if (size > limit) {
                throw new RefusalException("That is " + Prose.count(size, view.zooms() ? "node" : "row")
                        + ", and the limit for this format is " + Prose.number(limit)
                        + ". Choose an earlier step, or a shorter input.");
            }
        }
    }

    @Override
    public int count() {
        return export.steps().size();
    }

    @Override
    public String summary() {
        return Prose.count(count(), "file");
    }

    public String text(int index) {
        int step = export.steps().get(index);
        Stream<TextTable> grids = views.stream().flatMap(view -> view.grid(step).stream());
        return switch (export.format()) {
            case TEX ->
                LatexWriter.document(views.stream()
                        .map(view -> view.zooms()
                                ? LatexWriter.forest(view.preorderNodes(step))
                                : LatexWriter.table(view.grid(step).orElseThrow()))
                        .toList());
            case DOT ->
                views.stream()
                        .map(view -> DotWriter.tree(
                                view.preorderNodes(step), export.style().palette()))
                        .collect(Collectors.joining("\n"));
            case MD -> grids.map(MarkdownWriter::table).collect(Collectors.joining("\n"));
            case CSV -> grids.map(CsvWriter::table).collect(Collectors.joining());
            default -> throw new IllegalStateException(export.format() + " is no text format");
        };
    }

    @Override
    void writeFile(int index, OutputStream out, Runnable pageDone) throws IOException {
        out.write(text(index).getBytes(StandardCharsets.UTF_8));
        pageDone.run();
    }
}
