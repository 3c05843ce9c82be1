package descent.export.formats;

import descent.picture.drawing.Bitmap;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Surface;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * Writes the operators that draw a page of a PDF. PDFBox's own content stream looks every glyph up anew at each use, which
 * would be most of the time that a long deck takes.
 */
final class PdfContent implements Surface {
    /** How far in from a corner a cubic's control points lie, as a part of the radius. */
    private static final double ROUNDING = 0.448;

    private static final int MISSING = '□';

    /** Java 2D numbers a glyph that leaves no mark from here on. */
    private static final int INVISIBLE = 0xFFFE;

    private final PDDocument document;
    private final PDResources resources;
    private final PdfFonts fonts;
    private final TextShaper shaper = new TextShaper();
    private final Map<Bitmap, String> images = new HashMap<>();
    private final Map<Ink, String> colours = new EnumMap<>(Ink.class);
    private final StringBuilder code = new StringBuilder();

    PdfContent(PDDocument document, PDResources resources, Palette palette) {
        this.document = document;
        this.resources = resources;
        fonts = new PdfFonts(document, resources);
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

    @Override
    public void image(Shape.Image image) {
        Rect rect = image.rect();
        code.append("q ");
        operator("cm", rect.width(), 0, 0, -rect.height(), rect.x(), rect.bottom());
        code.append('/')
                .append(images.computeIfAbsent(image.bitmap(), this::embed))
                .append(" Do Q\n");
    }

    /** A run of glyphs ends where the font changes, and the next starts at its measured place. */
    @Override
    public void glyphs(Shape.Glyphs glyphs) {
        code.append(colours.get(glyphs.ink())).append("rg ");
        String text = glyphs.text();
        if (TextShaper.isNeeded(text)) {
            shaped(glyphs);
            return;
        }
        String font = "";
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            PdfFonts.Glyph glyph = fonts.glyph(glyphs.face(), c).orElse(null);
            if (glyph == null || !glyph.font().equals(font)) {
                code.append(font.isEmpty() ? "" : "> Tj ET\n");
                font = "";
                Point start = glyphs.startOf(i);
                Optional<java.awt.Shape> outline = glyph == null ? TextShaper.outline(c) : Optional.empty();
                if (outline.isPresent()) {
                    fill(outline.get(), onPage(glyphs, start));
                    continue;
                }
                glyph = glyph == null ? fonts.glyph(glyphs.face(), MISSING).orElseThrow() : glyph;
                font = glyph.font();
                beginText(font, glyphs, start.x(), start.y());
            }
            code.append(glyph.code());
        }
        code.append(font.isEmpty() ? "" : "> Tj ET\n");
    }

    /** Each glyph is put where shaping has it. */
    private void shaped(Shape.Glyphs text) {
        for (TextShaper.Run run : shaper.shape(text.text(), text.face())) {
            AffineTransform onPage = onPage(text, text.startOf(0));
            if (run instanceof TextShaper.Outlined outlined) {
                onPage.translate(outlined.left(), 0);
                fill(outlined.outline(), onPage);
            } else if (run instanceof TextShaper.Lettered lettered) {
                onPage.translate(lettered.left(), 0);
                GlyphVector glyphs = lettered.glyphs();
                for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
                    if (glyphs.getGlyphCode(i) < INVISIBLE) {
                        PdfFonts.Glyph glyph = fonts.numbered(lettered.face(), glyphs.getGlyphCode(i));
                        Point2D start = onPage.transform(glyphs.getGlyphPosition(i), null);
                        beginText(glyph.font(), text, start.getX(), start.getY());
                        code.append(glyph.code()).append("> Tj ET\n");
                    }
                }
            }
        }
    }

    private void beginText(String font, Shape.Glyphs like, double x, double y) {
        code.append("BT /").append(font).append(' ');
        operator(like.isTurned() ? "Tf 0 -1 -1 0" : "Tf 1 0 0 -1", like.size());
        operator("Tm <", x, y);
    }

    /** Takes shaped glyphs to their place, size and direction. */
    private static AffineTransform onPage(Shape.Glyphs like, Point start) {
        AffineTransform transform = AffineTransform.getTranslateInstance(start.x(), start.y());
        transform.quadrantRotate(like.isTurned() ? -1 : 0);
        transform.scale(like.size() / TextShaper.EM, like.size() / TextShaper.EM);
        return transform;
    }

    private void fill(java.awt.Shape outline, AffineTransform transform) {
        double[] point = new double[6];
        for (PathIterator path = outline.getPathIterator(transform, 0.02); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment != PathIterator.SEG_CLOSE) {
                operator(segment == PathIterator.SEG_MOVETO ? "m" : "l", point[0], point[1]);
            }
        }
        operator("f");
    }

    private String embed(Bitmap bitmap) {
        try {
            return resources
                    .add(PDImageXObject.createFromByteArray(document, bitmap.bytes(), "picture"))
                    .getName();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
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
