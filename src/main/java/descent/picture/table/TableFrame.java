package descent.picture.table;

import descent.grammar.Symbol;
import descent.picture.CellStrip;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A table's heads, and the lengths of its rows and columns.
 *
 * @param padding beside the text in a cell
 */
public record TableFrame(
        List<Heading> rowHeadings,
        List<Heading> columnHeadings,
        CellStrip rows,
        CellStrip columns,
        Size corner,
        double padding) {
    /** What stands at the head of a row or a column. */
    public record Heading(StyledText text, Optional<Symbol> symbol) {
        public static Heading of(Symbol symbol, StyledSpelling spelling) {
            return new Heading(spelling.symbol(symbol).bold(), Optional.of(symbol));
        }

        public static Heading of(String text) {
            return new Heading(StyledText.prose(text).inked(Ink.MUTED).bold(), Optional.empty());
        }

        double width() {
            return text.width(View.TEXT);
        }
    }

    /** How closely a table is set. */
    public enum Spacing {
        ROOMY(7, 23, 5),
        /** For running text. */
        LINES(7, 18, 7),
        /** Long heads of symbols are turned on end. */
        CLOSE(2.5, 17, 0.5);

        final double padding;
        /** The height of a line in a cell. */
        public final double line;
        /** What a row has beyond its lines. */
        public final double leading;

        Spacing(double padding, double line, double leading) {
            this.padding = padding;
            this.line = line;
            this.leading = leading;
        }
    }

    public static TableFrame of(
            List<Heading> rowHeadings,
            List<Heading> columnHeadings,
            Spacing spacing,
            IntUnaryOperator lines,
            IntToDoubleFunction contentWidth) {
        double padding = spacing.padding;
        CellStrip columns = new CellStrip(columnHeadings.size(), i -> {
            Heading heading = columnHeadings.get(i);
            boolean turns = spacing == Spacing.CLOSE && heading.symbol().isPresent();
            return 2 * padding
                    + Math.max(Math.max(1.2 * View.TEXT, turns ? 0 : heading.width()), contentWidth.applyAsDouble(i));
        });
        double header = IntStream.range(0, columns.size())
                .filter(i -> columnHeadings.get(i).width() > columns.length(i) - 2 * padding + 0.01)
                .mapToDouble(i -> columnHeadings.get(i).width() + 2 * padding)
                .reduce(spacing.line + 3, Math::max);
        double heading =
                2 * padding + rowHeadings.stream().mapToDouble(Heading::width).reduce(1.25 * View.TEXT, Math::max);
        return new TableFrame(
                rowHeadings,
                columnHeadings,
                new CellStrip(rowHeadings.size(), i -> lines.applyAsInt(i) * spacing.line + spacing.leading),
                columns,
                new Size(heading, header),
                padding);
    }
}
