package descent.export.formats;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Point;
import descent.picture.drawing.ReadingOrder;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.Surface;
import descent.source.Prose;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pages as SVG. Text stays text, stretched to its measured width so that another font cannot break the layout. */
public final class SvgWriter implements Surface {
    private final Palette palette;
    private final StringBuilder xml = new StringBuilder();

    public SvgWriter(Palette palette) {
        this.palette = palette;
    }

    public String document(Page page) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(page);
    }

    String element(Page page) {
        Rect all = Rect.of(Point.ORIGIN, page.size());
        xml.setLength(0);
        xml.append(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\" role=\"img\" font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\"");
        viewBox(all).append(">\n<desc>").append(escape(page.notes())).append("</desc>\n");
        box(new Shape.Box(all, 0, Ink.PAPER, Stroke.NONE));
        for (Page.Layer layer : page.layers()) {
            // An inner svg element clips without needing an id, so any number of pages can share one HTML file.
            xml.append("<svg");
            number("x", layer.clip().x());
            number("y", layer.clip().y());
            viewBox(layer.clip()).append(">\n");
            layer.picture().paint(this);
            xml.append("</svg>\n");
        }
        return xml.append("</svg>\n").toString();
    }

    @Override
    public void box(Shape.Box box) {
        if (box.fill() == Ink.NONE && !box.stroke().isVisible()) {
            return;
        }
        xml.append("<rect");
        number("x", box.rect().x());
        number("y", box.rect().y());
        number("width", box.rect().width());
        number("height", box.rect().height());
        number("rx", box.radius());
        colour("fill", box.fill());
        stroke(box.stroke());
        xml.append("/>\n");
    }

    @Override
    public void line(Shape.Line line) {
        xml.append("<line");
        number("x1", line.x1());
        number("y1", line.y1());
        number("x2", line.x2());
        number("y2", line.y2());
        stroke(line.stroke());
        xml.append("/>\n");
    }

    @Override
    public void polyline(Shape.Polyline polyline) {
        xml.append(polyline.points().stream()
                .map(point -> round(point.x()) + "," + round(point.y()))
                .collect(Collectors.joining(" ", "<polyline fill=\"none\" stroke-linejoin=\"round\" points=\"", "\"")));
        stroke(polyline.stroke());
        xml.append("/>\n");
    }

    @Override
    public void triangle(Shape.Triangle triangle) {
        xml.append(triangle.corners().stream()
                .map(corner -> round(corner.x()) + "," + round(corner.y()))
                .collect(Collectors.joining(" ", "<polygon stroke-linejoin=\"round\" points=\"", "\"")));
        colour("fill", triangle.fill());
        stroke(triangle.stroke());
        xml.append("/>\n");
    }

    @Override
    public void glyphs(Shape.Glyphs glyphs) {
        String text = glyphs.text().strip();
        Point start = glyphs.startOf(glyphs.text().indexOf(text));
        xml.append("<text");
        number("x", start.x());
        number("y", start.y());
        if (glyphs.isTurned()) {
            xml.append(" transform=\"rotate(-90 " + round(start.x()) + " " + round(start.y()) + ")\"");
        }
        number("font-size", glyphs.size());
        number("textLength", glyphs.face().width(text, glyphs.size()));
        // Spacing would pull joined letters apart.
        xml.append(ReadingOrder.hasRightToLeft(text) ? " lengthAdjust=\"spacingAndGlyphs\"" : "");
        colour("fill", glyphs.ink());
        xml.append(glyphs.face().isMono() ? "" : " font-family=\"'DejaVu Sans',Verdana,sans-serif\"");
        xml.append(glyphs.face().isOblique() ? " font-style=\"italic\"" : "");
        xml.append(glyphs.face().isBold() ? " font-weight=\"bold\">" : ">")
                .append(escape(text))
                .append("</text>\n");
    }

    @Override
    public void image(Shape.Image image) {
        xml.append("<image");
        number("x", image.rect().x());
        number("y", image.rect().y());
        number("width", image.rect().width());
        number("height", image.rect().height());
        xml.append(" href=\"data:image/" + image.bitmap().format() + ";base64,")
                .append(Base64.getEncoder().encodeToString(image.bitmap().bytes()))
                .append("\"><title>" + escape(image.description()) + "</title></image>\n");
    }

    /** For XML and HTML alike. */
    public static String escape(String text) {
        return text.lines()
                .map(Prose::printable)
                .collect(Collectors.joining("\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void stroke(Stroke stroke) {
        if (stroke.isVisible()) {
            colour("stroke", stroke.ink());
            number("stroke-width", stroke.weight());
        }
        if (stroke.dash() > 0) {
            number("stroke-dasharray", stroke.dash());
        }
    }

    private StringBuilder viewBox(Rect rect) {
        number("width", rect.width());
        number("height", rect.height());
        return xml.append(Stream.of(rect.x(), rect.y(), rect.width(), rect.height())
                .map(SvgWriter::round)
                .collect(Collectors.joining(" ", " viewBox=\"", "\"")));
    }

    private void colour(String name, Ink ink) {
        xml.append(' ')
                .append(name)
                .append("=\"")
                .append(ink == Ink.NONE ? "none" : palette.hex(ink))
                .append('"');
    }

    private void number(String name, double value) {
        xml.append(' ').append(name).append("=\"").append(round(value)).append('"');
    }

    private static String round(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }
}
