package descent.export.pptx;

import descent.export.formats.SvgWriter;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Point;
import descent.picture.drawing.ReadingOrder;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.Stroke;
import descent.picture.drawing.StyledText;
import descent.picture.drawing.TextBlock;
import descent.source.Prose;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells a slide's shapes in Office's drawing language. Lengths are in English metric units, 12,700 to the point. */
final class DrawingMl {
    static final double UNITS_PER_POINT = 12_700;

    /**
     * A lectern's computer lacks the shipped fonts. Office has these two on Windows and on a Mac, and their letters are about as wide.
     * The pitch tells any other system to choose a monospaced font. The proportional one, Verdana, is the theme's.
     */
    private static final String MONO = "<a:latin typeface=\"Lucida Console\" pitchFamily=\"49\" charset=\"0\"/>";

    private static final String NO_INSETS = " lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\"";
    private static final String RECTANGLE = "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom>";
    private static final int DEEPEST_LEVEL = 8;
    private static final Pattern NUMBER = Pattern.compile("([1-9]\\d{0,3})\\.");

    private final Map<Ink, String> fills = new EnumMap<>(Ink.class);
    private final StringBuilder xml = new StringBuilder();
    private int lastId;

    DrawingMl(Palette palette) {
        for (Ink ink : Ink.values()) {
            fills.put(
                    ink,
                    ink == Ink.NONE
                            ? "<a:noFill/>"
                            : "<a:solidFill><a:srgbClr val=\""
                                    + palette.hex(ink).substring(1) + "\"/></a:solidFill>");
        }
    }

    /** The shapes since the last call. */
    String take() {
        String shapes = xml.toString();
        xml.setLength(0);
        lastId = 0;
        return shapes;
    }

    static String frame(Rect rect, String attributes) {
        return "<a:xfrm" + attributes + "><a:off x=\"" + Math.round(rect.x()) + "\" y=\"" + Math.round(rect.y())
                + "\"/><a:ext cx=\"" + Math.round(rect.width()) + "\" cy=\"" + Math.round(rect.height())
                + "\"/></a:xfrm>";
    }

    void box(Shape.Box box, Optional<TextLine> label) {
        Rect rect = box.rect();
        begin(label.map(line -> line.text().plain()).orElse("Box"), false, "", frame(rect, ""));
        if (box.radius() == 0) {
            xml.append(RECTANGLE);
        } else {
            xml.append("<a:prstGeom prst=\"roundRect\"><a:avLst><a:gd name=\"adj\" fmla=\"val ")
                    .append(Math.round(100_000 * Math.min(0.5, box.radius() / Math.min(rect.width(), rect.height()))))
                    .append("\"/></a:avLst></a:prstGeom>");
        }
        paint(box.fill(), box.stroke());
        label.ifPresent(line -> oneLine(line, "ctr"));
        xml.append("</p:sp>");
    }

    void triangle(Shape.Triangle triangle) {
        begin("Triangle", false, "", frame(triangle.rect(), ""));
        xml.append("<a:prstGeom prst=\"triangle\"><a:avLst/></a:prstGeom>");
        paint(triangle.fill(), triangle.stroke());
        xml.append("</p:sp>");
    }

    void line(Shape.Line line) {
        xml.append("<p:cxnSp><p:nvCxnSpPr>");
        name("Line", "");
        boolean rises = (line.x2() - line.x1()) * (line.y2() - line.y1()) < 0;
        xml.append("<p:cNvCxnSpPr/><p:nvPr/></p:nvCxnSpPr><p:spPr>")
                .append(frame(
                        bounds(List.of(new Point(line.x1(), line.y1()), new Point(line.x2(), line.y2()))),
                        rises ? " flipH=\"1\"" : ""))
                .append("<a:prstGeom prst=\"line\"><a:avLst/></a:prstGeom>");
        paint(Ink.NONE, line.stroke());
        xml.append("</p:cxnSp>");
    }

    void polyline(Shape.Polyline path) {
        Rect rect = bounds(path.points());
        begin("Path", false, "", frame(rect, ""));
        xml.append("<a:custGeom><a:pathLst><a:path w=\"")
                .append(Math.max(1, Math.round(rect.width())))
                .append("\" h=\"")
                .append(Math.max(1, Math.round(rect.height())))
                .append("\" fill=\"none\">");
        String verb = "a:moveTo>";
        for (Point point : path.points()) {
            xml.append('<')
                    .append(verb)
                    .append("<a:pt x=\"")
                    .append(Math.round(point.x() - rect.x()))
                    .append("\" y=\"")
                    .append(Math.round(point.y() - rect.y()))
                    .append("\"/></")
                    .append(verb);
            verb = "a:lnTo>";
        }
        xml.append("</a:path></a:pathLst></a:custGeom>");
        paint(Ink.NONE, path.stroke());
        xml.append("</p:sp>");
    }

    void image(Shape.Image image, int link) {
        xml.append("<p:pic><p:nvPicPr>");
        name("Picture", image.description());
        xml.append(
                        "<p:cNvPicPr><a:picLocks noChangeAspect=\"1\"/></p:cNvPicPr><p:nvPr/></p:nvPicPr><p:blipFill><a:blip r:embed=\"rId")
                .append(link)
                .append("\"/><a:stretch><a:fillRect/></a:stretch></p:blipFill><p:spPr>")
                .append(frame(image.rect(), ""))
                .append(RECTANGLE)
                .append("</p:spPr></p:pic>");
    }

    void text(TextLine line) {
        begin(line.text().plain(), true, "", frame(line.rect(), line.isTurned() ? " rot=\"16200000\"" : ""));
        xml.append(RECTANGLE).append("</p:spPr>");
        oneLine(line, "l");
        xml.append("</p:sp>");
    }

    /** The placeholder may be empty. The text is wrapped anew by whatever shows it. */
    void text(TextBlock block, String placeholder) {
        begin(block.paragraphs().get(0).text().plain(), placeholder.isEmpty(), placeholder, frame(block.rect(), ""));
        xml.append(RECTANGLE)
                .append("</p:spPr><p:txBody><a:bodyPr wrap=\"square\"")
                .append(NO_INSETS)
                .append(" anchor=\"t\"><a:noAutofit/></a:bodyPr>");
        Map<Double, String> firstNumbers = new HashMap<>();
        List<Double> levels = block.paragraphs().stream()
                .map(TextBlock.Paragraph::indent)
                .filter(indent -> indent > 0)
                .distinct()
                .sorted()
                .toList();
        for (TextBlock.Paragraph paragraph : block.paragraphs()) {
            xml.append("<a:p><a:pPr marL=\"")
                    .append(Math.round(paragraph.indent()))
                    .append("\" indent=\"")
                    .append(Math.round(-paragraph.hang()))
                    .append("\" lvl=\"")
                    .append(Math.min(DEEPEST_LEVEL, Math.max(0, levels.indexOf(paragraph.indent()))))
                    .append(
                            ReadingOrder.startsAtRight(paragraph.text())
                                    ? "\" algn=\"r\" rtl=\"1"
                                    : "\" algn=\"l\" rtl=\"0")
                    .append("\"><a:spcBef><a:spcPts val=\"")
                    .append(hundredths(paragraph.gap()))
                    .append("\"/></a:spcBef>")
                    .append(marker(paragraph, firstNumbers))
                    .append("</a:pPr>");
            runs(paragraph.text(), paragraph.size());
        }
        xml.append("</p:txBody></p:sp>");
    }

    /** Office counts on from the first number of a list, which all its items must therefore name. */
    private static String marker(TextBlock.Paragraph paragraph, Map<Double, String> firstNumbers) {
        Matcher number = NUMBER.matcher(paragraph.marker());
        boolean isNumbered = number.matches();
        firstNumbers
                .keySet()
                .removeIf(indent -> indent > paragraph.indent() || (indent == paragraph.indent() && !isNumbered));
        if (isNumbered) {
            return "<a:buAutoNum type=\"arabicPeriod\" startAt=\""
                    + firstNumbers.computeIfAbsent(paragraph.indent(), list -> number.group(1)) + "\"/>";
        }
        return paragraph.marker().isEmpty()
                ? "<a:buNone/>"
                : "<a:buChar char=\"" + SvgWriter.escape(paragraph.marker().substring(0, 1)) + "\"/>";
    }

    private void oneLine(TextLine line, String alignment) {
        xml.append("<p:txBody><a:bodyPr wrap=\"none\"")
                .append(NO_INSETS)
                .append(" anchor=\"ctr\"><a:noAutofit/></a:bodyPr><a:p><a:pPr algn=\"")
                .append(alignment)
                .append("\"/>");
        runs(line.text(), line.size());
        xml.append("</p:txBody>");
    }

    /** And the end of their paragraph. */
    private void runs(StyledText text, double size) {
        long points = Math.max(100, hundredths(size));
        // Beside right-to-left text, these marks keep symbols in their order.
        String mark = ReadingOrder.hasRightToLeft(text.plain()) ? "\u200E" : "";
        for (StyledText.Run run : text.merged()) {
            xml.append("<a:r><a:rPr sz=\"")
                    .append(points)
                    .append(run.face().isBold() ? "\" b=\"1\"" : "\" b=\"0\"")
                    .append(run.face().isOblique() ? " i=\"1\"" : "")
                    .append(run.face().isMono() ? " noProof=\"1\">" : ">")
                    .append(fills.get(run.ink()))
                    .append(run.face().isMono() ? MONO : "")
                    .append("</a:rPr><a:t>")
                    .append(SvgWriter.escape(run.face().isMono() ? mark + run.text() + mark : run.text()))
                    .append("</a:t></a:r>");
        }
        xml.append("<a:endParaRPr sz=\"").append(points).append("\"/></a:p>");
    }

    private void begin(String name, boolean isTextBox, String placeholder, String frame) {
        xml.append("<p:sp><p:nvSpPr>");
        name(name, "");
        xml.append(isTextBox ? "<p:cNvSpPr txBox=\"1\"/><p:nvPr>" : "<p:cNvSpPr/><p:nvPr>")
                .append(placeholder)
                .append("</p:nvPr></p:nvSpPr><p:spPr>")
                .append(frame);
    }

    /** The slide's own group has the first id. */
    private void name(String name, String description) {
        lastId++;
        xml.append("<p:cNvPr id=\"")
                .append(lastId + 1)
                .append("\" name=\"")
                .append(SvgWriter.escape(Prose.excerpt(name)))
                .append(description.isEmpty() ? "" : "\" descr=\"" + SvgWriter.escape(description))
                .append("\"/>");
    }

    /** And the end of the shape's properties. */
    private void paint(Ink fill, Stroke stroke) {
        xml.append(fills.get(fill))
                .append("<a:ln w=\"")
                .append(Math.round(stroke.weight()))
                .append("\">")
                .append(fills.get(stroke.ink()))
                .append(stroke.dash() > 0 ? "<a:prstDash val=\"sysDash\"/>" : "")
                .append("<a:round/></a:ln></p:spPr>");
    }

    private static long hundredths(double length) {
        return Math.round(length * 100 / UNITS_PER_POINT);
    }

    private static Rect bounds(List<Point> points) {
        return points.stream()
                .map(point -> Rect.of(point, new Size(0, 0)))
                .reduce(Rect::union)
                .orElseThrow();
    }
}
