package descent.export.worksheet;

import descent.export.formats.PdfWriter;
import descent.picture.compose.PageSequence;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sets a worksheet on A4 pages. A table goes on over a page's end, under its headings again. */
final class PaperLayout {
    private static final Size A4 = new Size(595.28 / PdfWriter.POINTS_PER_UNIT, 841.89 / PdfWriter.POINTS_PER_UNIT);
    private static final Rect TEXT = Rect.of(Point.ORIGIN, A4).inset(56, 56);
    private static final double SIZE = 11.5;
    private static final double LINE = 16;
    private static final double PADDING = 6;
    private static final double HANDWRITING = 28;

    private final List<List<Shape>> pages = new ArrayList<>();
    private double y;

    PaperLayout(Worksheet sheet) {
        turnPage();
        paragraph(StyledText.of(sheet.title(), Ink.TEXT, Typeface.SANS_BOLD), 18);
        if (sheet.sections().stream().anyMatch(Worksheet.Section::isToWriteIn)) {
            y += LINE / 2;
            paragraph(StyledText.prose("Name: " + "_".repeat(50)), SIZE);
        }
        for (Worksheet.Section section : sheet.sections()) {
            double height = section.isToWriteIn() ? HANDWRITING : LINE + 4;
            y += LINE;
            // A short table stays in one piece, and a long one keeps its first rows with its heading.
            makeRoom(4 * LINE + (section.grid().size() <= 12 ? section.grid().size() + 1 : 4) * height);
            paragraph(StyledText.of(section.heading(), Ink.TEXT, Typeface.SANS_BOLD), 13.5);
            paragraph(StyledText.of(section.instruction(), Ink.TEXT, Typeface.SANS), SIZE);
            for (PaperTable table : PaperTable.of(section)) {
                y += LINE / 2;
                table(table, height);
            }
        }
    }

    PageSequence pages() {
        Rect whole = Rect.of(Point.ORIGIN, A4);
        return new PageSequence(
                A4,
                pages.size(),
                i -> new Page(
                        A4,
                        List.of(new Page.Layer(whole, new Picture(List.of(Figure.of("page", i, whole, pages.get(i)))))),
                        ""));
    }

    private void table(PaperTable table, double height) {
        makeRoom(3 * height);
        row(table, table.header(), LINE + 4, Typeface.MONO_BOLD);
        for (List<String> cells : table.rows()) {
            if (makeRoom(height(wrapped(table, cells, Typeface.MONO), height))) {
                row(table, table.header(), LINE + 4, Typeface.MONO_BOLD);
            }
            row(table, cells, height, Typeface.MONO);
        }
    }

    private void row(PaperTable table, List<String> cells, double least, Typeface face) {
        List<List<StyledText>> lines = wrapped(table, cells, face);
        double height = height(lines, least);
        double x = TEXT.x();
        for (int i = 0; i < cells.size(); i++) {
            Rect cell = new Rect(x, y, table.shares().get(i) * TEXT.width(), height);
            page().add(new Shape.Box(cell, 0, Ink.NONE, Stroke.solid(Ink.EDGE, 0.6)));
            for (int line = 0; line < lines.get(i).size(); line++) {
                page().addAll(lines.get(i)
                        .get(line)
                        .at(x + PADDING, cell.centreY() + (line - (lines.get(i).size() - 1) / 2.0) * LINE, SIZE));
            }
            x = cell.right();
        }
        y += height;
    }

    private static List<List<StyledText>> wrapped(PaperTable table, List<String> cells, Typeface face) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> StyledText.of(cells.get(i), Ink.TEXT, face)
                        .wrapped(table.shares().get(i) * TEXT.width() - 2 * PADDING, SIZE))
                .toList();
    }

    private static double height(List<List<StyledText>> cells, double least) {
        return Math.max(
                least, 4 + LINE * cells.stream().mapToInt(List::size).max().orElse(1));
    }

    private void paragraph(StyledText text, double size) {
        for (StyledText line : text.wrapped(TEXT.width(), size)) {
            makeRoom(size * 1.5);
            page().addAll(line.at(TEXT.x(), y + size * 0.75, size));
            y += size * 1.5;
        }
    }

    /** Says whether that took a new page. */
    private boolean makeRoom(double height) {
        boolean isFull = y + height > TEXT.bottom() && !page().isEmpty();
        if (isFull) {
            turnPage();
        }
        return isFull;
    }

    private void turnPage() {
        pages.add(new ArrayList<>());
        y = TEXT.y();
    }

    private List<Shape> page() {
        return pages.get(pages.size() - 1);
    }
}
