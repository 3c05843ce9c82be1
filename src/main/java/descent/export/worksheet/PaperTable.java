package descent.export.worksheet;

import descent.practice.ExerciseForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * As many of a worksheet's columns as fit across a page.
 *
 * @param shares each column's part of the page's width
 */
record PaperTable(List<String> header, List<List<String>> rows, List<Double> shares) {
    /** About how many monospaced characters go across a page. */
    private static final double ACROSS = 80;

    /** Widths go by the headings and the row names alone. If they went by the answers, the blank sheet would hint at them. */
    static List<PaperTable> of(Worksheet.Section section) {
        List<String> header = section.grid().header();
        List<List<String>> rows = section.grid().rows().toList();
        int first = section.hasRowNames() ? 1 : 0;
        double names = section.hasRowNames()
                ? Math.min(
                        0.3,
                        (Math.max(
                                                3,
                                                rows.stream()
                                                        .mapToInt(row ->
                                                                row.get(0).length())
                                                        .max()
                                                        .orElse(0))
                                        + 3)
                                / ACROSS)
                : 0;
        List<PaperTable> tables = new ArrayList<>();
        for (int from = first, to; from < header.size(); from = to) {
            double needed = 0;
            for (to = from; to < header.size() && (to == from || needed + least(header.get(to)) <= 1 - names); to++) {
                needed += least(header.get(to));
            }
            List<Integer> columns = IntStream.concat(IntStream.range(0, first), IntStream.range(from, to))
                    .boxed()
                    .toList();
            double spare = 1 - names - needed;
            // The last part of a table that was split keeps its columns narrow, and so does a column for yes or no.
            IntPredicate grows =
                    column -> tables.isEmpty() && !header.get(column).equals(ExerciseForm.NULLABLE);
            long growing = IntStream.range(from, to).filter(grows).count();
            tables.add(new PaperTable(
                    columns.stream().map(header::get).toList(),
                    rows.stream()
                            .map(row -> columns.stream().map(row::get).toList())
                            .toList(),
                    columns.stream()
                            .map(column -> column < first
                                    ? names
                                    : least(header.get(column)) + (grows.test(column) ? spare / growing : 0))
                            .toList()));
        }
        return tables;
    }

    private static double least(String heading) {
        return Math.min(0.5, Math.max(7, heading.length() + 3) / ACROSS);
    }
}
