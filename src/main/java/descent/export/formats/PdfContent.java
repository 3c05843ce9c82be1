package descent.export.formats;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Surface;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the operators that draw a page of a PDF. PDFBox's own content stream looks every glyph up anew at each use, which
 * would be most of the time that a long deck takes.
 */
final class PdfContent implements Surface {
    /** How far in from a corner a cubic's control points lie, as a part of the radius. */
    private static final double ROUNDING = 0.448;

    private static final int MISSING = '□';

    private final PdfFonts fonts;
    private final Map<Ink, String> colours = new EnumMap<>(Ink.class);
    private final StringBuilder code = new StringBuilder();

    PdfContent(PdfFonts fonts, Palette palette) {
        this.fonts = fonts;
        for (Ink ink : Ink.values()) {
            colours.put(
                    ink,
                    IntStream.of(16, 8, 0)
                            .mapToObj(shift -> Math.round((palette.rgb(ink) >> shift & 0xFF) / 0.255) / 1000.0 + " ")
                            .collect(Collectors.joining()));
        }
    }

    byte[] of(Page page, double scale) {
        code.setLength(0);
        // PDF's y grows upwards.
        code.append(String.format(
                Locale.ROOT, "%f 0 0 %f 0 %f cm\n", scale, -scale, page.size().height() * scale));
        box(new Shape.Box(Rect.of(Point.ORIGIN, page.size()), 0, Ink.PAPER, Stroke.NONE));
        for (Page.Layer layer : page.layers()) {
            code.append("q\n");
            operator(
                    "re W n",
                    layer.clip().x(),
                    layer.clip().y(),
                    layer.clip().width(),
                    layer.clip().height());
            layer.picture().paint(this);
            code.append("Q\n");
        }
        return code.toString().getBytes(StandardCharsets.US_ASCII);
    }

    void finish() throws IOException {
        fonts.finish();
    }

    @Override
    public void box(Shape.Box box) {
        boolean isFilled = box.fill() != Ink.NONE;
        code.append(colours.get(box.fill())).append("rg ");
        use(box.stroke());
        Rect rect = box.rect();
        double r = box.radius();
        double k = r * ROUNDING;
        if (r == 0) {
            operator("re", rect.x(), rect.y(), rect.width(), rect.height());
        } else {
            operator("m", rect.x() + r, rect.y());
            operator("l", rect.right() - r, rect.y());
            operator("c", rect.right() - k, rect.y(), rect.right(), rect.y() + k, rect.right(), rect.y() + r);
            operator("l", rect.right(), rect.bottom() - r);
            operator(
                    "c",
                    rect.right(),
                    rect.bottom() - k,
                    rect.right() - k,
                    rect.bottom(),
                    rect.right() - r,
                    rect.bottom());
            operator("l", rect.x() + r, rect.bottom());
            operator("c", rect.x() + k, rect.bottom(), rect.x(), rect.bottom() - k, rect.x(), rect.bottom() - r);
            operator("l", rect.x(), rect.y() + r);
            operator("c h", rect.x(), rect.y() + k, rect.x() + k, rect.y(), rect.x() + r, rect.y());
        }
        operator(box.stroke().isVisible() ? (isFilled ? "B" : "S") : isFilled ? "f" : "n");
    }

    @Override
    public void line(Shape.Line line) {
        use(line.stroke());
        operator("m", line.x1(), line.y1());
        operator("l S", line.x2(), line.y2());
    }

    @Override
    public void polyline(Shape.Polyline polyline) {
        code.append("1 j ");
        use(polyline.stroke());
        for (int i = 0; i < polyline.points().size(); i++) {
            operator(
                    i == 0 ? "m" : "l",
                    polyline.points().get(i).x(),
                    polyline.points().get(i).y());
        }
        operator("S");
    }

    @Override
    public void triangle(Shape.Triangle triangle) {
        code.append(colours.get(triangle.fill())).append("rg 1 j ");
        use(triangle.stroke());
        operator("m", triangle.rect().x(), triangle.rect().bottom());
        triangle.corners().forEach(corner -> operator("l", corner.x(), corner.y()));
        operator("b");
    }

    /** A run of glyphs ends where the font changes, and the next starts at its measured place. */
    @Override
    public void glyphs(Shape.Glyphs glyphs) {
        code.append(colours.get(glyphs.ink())).append("rg ");
        String text = glyphs.text();
        String font = "";
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            PdfFonts.Glyph glyph = fonts.glyph(glyphs.face(), c).orElse(null);
            if (glyph == null || !glyph.font().equals(font)) {
                code.append(font.isEmpty() ? "" : "> Tj ET\n");
                font = "";
                Point start = glyphs.startOf(i);
                if (glyph == null && outline(c, start, glyphs)) {
                    continue;
                }
                glyph = glyph == null ? fonts.glyph(glyphs.face(), MISSING).orElseThrow() : glyph;
                font = glyph.font();
                code.append("BT /").append(font).append(' ');
                operator(glyphs.isTurned() ? "Tf 0 -1 -1 0" : "Tf 1 0 0 -1", glyphs.size());
                operator("Tm <", start.x(), start.y());
            }
            code.append(glyph.code());
        }
        code.append(font.isEmpty() ? "" : "> Tj ET\n");
    }

    /** Draws a glyph that no shipped font has from one of the system's, if one has it. */
    private boolean outline(int c, Point start, Shape.Glyphs at) {
        Font system = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) at.size());
        if (!system.canDisplay(c)) {
            return false;
        }
        double[] point = new double[6];
        PathIterator path = system.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(c))
                .getOutline((float) start.x(), (float) start.y())
                .getPathIterator(
                        AffineTransform.getQuadrantRotateInstance(at.isTurned() ? -1 : 0, start.x(), start.y()), 0.02);
        for (; !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment != PathIterator.SEG_CLOSE) {
                operator(segment == PathIterator.SEG_MOVETO ? "m" : "l", point[0], point[1]);
            }
        }
        operator("f");
        return true;
    }

    private void use(Stroke stroke) {
        if (stroke.isVisible()) {
            code.append(colours.get(stroke.ink())).append("RG ");
            operator("w [", stroke.weight());
            operator("] 0 d", stroke.dash() >= 0.01 ? new double[] {stroke.dash()} : new double[0]);
        }
    }

    private void operator(String name, double... operands) {
        for (double operand : operands) {
            long hundredths = Math.round(Math.abs(operand) * 100);
            code.append(operand < 0 ? "-" : "")
                    .append(hundredths / 100)
                    .append('.')
                    .append(hundredths / 10 % 10)
                    .append(hundredths % 10)
                    .append(' ');
        }
        code.append(name).append(' ');
    }
}
