package descent.lecture.words;

import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.TextBlock;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of equally many cells, of which the first has the heads. */
public record Table(List<List<StyledText>> rows) implements Block {
    /** These are in ems. */
    private static final double BETWEEN = 1.4;

    private static final double PADDING = 0.3;

    @Override
    public Setting set(double width, double size) {
        double[] least = columns(cell -> cell.longestWord(1));
        double fitted = Math.max(View.TEXT, Math.min(size, width / total(least)));
        double[] widths = shared(least, columns(cell -> cell.width(1)), width / fitted);
        List<Shape> shapes = new ArrayList<>();
        double top = 0;
        for (int row = 0; row < rows.size(); row++) {
            double left = 0;
            double bottom = top;
            for (int column = 0; column < widths.length; column++) {
                double room = widths[column] * fitted;
                TextBlock cell = TextBlock.at(
                        left,
                        top + PADDING * fitted,
                        room + BETWEEN * fitted / 2,
                        TextBlock.Role.OTHER,
                        List.of(TextBlock.Paragraph.of(rows.get(row).get(column), room, fitted)));
                shapes.add(cell);
                left += room + BETWEEN * fitted;
                bottom = Math.max(bottom, cell.rect().bottom() + PADDING * fitted);
            }
            top = bottom;
            shapes.add(new Shape.Line(
                    0,
                    top,
                    left - BETWEEN * fitted,
                    top,
                    row == 0 ? Stroke.solid(Ink.EDGE, 2) : Stroke.solid(Ink.BORDER, 1)));
        }
        return new Setting(shapes, top + 1);
    }

    /** Each has the heads. */
    @Override
    public List<Block> halves(double width, double size) {
        int half = (rows.size() + 1) / 2;
        return rows.size() < 3
                ? List.of()
                : List.of(
                        new Table(rows.subList(0, half)),
                        new Table(Stream.concat(
                                        rows.stream().limit(1), rows.stream().skip(half))
                                .toList()));
    }

    @Override
    public Stream<String> plain() {
        return rows.stream().map(row -> row.stream().map(StyledText::plain).collect(Collectors.joining("; ")));
    }

    /** The most that a cell of each column measures. */
    private double[] columns(ToDoubleFunction<StyledText> measure) {
        return IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> rows.stream()
                        .mapToDouble(row -> measure.applyAsDouble(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** The widest columns wrap first. A word is broken only if the columns' longest words do not fit side by side. */
    private static double[] shared(double[] least, double[] most, double room) {
        double[] floor = total(least) <= room + 0.01 ? least : new double[least.length];
        DoubleFunction<double[]> upTo = cap -> IntStream.range(0, most.length)
                .mapToDouble(i -> Math.max(floor[i], Math.min(cap, most[i])))
                .toArray();
        int tooWide = BinarySearch.first((int) room + 1, ems -> total(upTo.apply(ems)) > room);
        return upTo.apply(Math.max(1, tooWide - 1));
    }

    private static double total(double[] widths) {
        return DoubleStream.of(widths).sum() + BETWEEN * (widths.length - 1);
    }
}
