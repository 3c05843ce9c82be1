package descent.export.pptx;

import descent.export.formats.Deck;
import descent.export.formats.SvgWriter;
import descent.picture.drawing.Bitmap;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Pages as a PowerPoint deck, with each one's sentence and the speaker's notes on its notes page. Slides are written one at a
 * time. Apache POI would keep every shape of the deck in memory as a tree of XML, so it only reads decks back, in the tests.
 */
public final class PptxWriter {
    /** PowerPoint's own slides are this high, in points. */
    private static final int HEIGHT = 540;

    private static final String PRESENTATION = "ppt/presentation.xml";
    private static final int FIRST_SLIDE_ID = 256;

    private final Deck deck;
    private final Size size;
    private final PptxPackage file;
    private final DrawingMl drawing;
    private final String slideTemplate = SlideMaster.text("slide");
    private final String notesTemplate = SlideMaster.text("notes");
    private final Map<Bitmap, String> pictures = new HashMap<>();

    private PptxWriter(Deck deck, Palette palette, Size shape, OutputStream out) {
        this.deck = deck;
        size = shape.times(HEIGHT * DrawingMl.UNITS_PER_POINT / shape.height());
        file = new PptxPackage(out);
        drawing = new DrawingMl(palette);
    }

    public static void write(Deck deck, Palette palette, Size slideShape, OutputStream out) throws IOException {
        PptxWriter writer = new PptxWriter(deck, palette, slideShape, out);
        SlideMaster.write(writer.file, palette, writer.size);
        for (int i = 0; i < deck.pages().count(); i++) {
            writer.slide(i);
        }
        writer.presentation();
    }

    private void slide(int index) throws IOException {
        Page page = deck.pages().page(index);
        SlideShapes shapes = SlideShapes.draw(page, deck.title(), size, drawing);
        String notesPath = "ppt/notesSlides/notesSlide" + (index + 1) + ".xml";
        List<PptxPackage.Link> links = new ArrayList<>(List.of(
                new PptxPackage.Link("slideLayout", shapes.layout().path()),
                new PptxPackage.Link("notesSlide", notesPath)));
        for (Bitmap bitmap : shapes.pictures()) {
            links.add(new PptxPackage.Link("image", picture(bitmap)));
        }
        file.part(
                slidePath(index), SlideMaster.TYPE + "slide", slideTemplate.replace("@SHAPES@", drawing.take()), links);
        String notes = deck.notes(index, page)
                .lines()
                .map(line -> "<a:p><a:r><a:rPr sz=\"1200\"/><a:t>" + SvgWriter.escape(line) + "</a:t></a:r></a:p>")
                .collect(Collectors.joining());
        file.part(
                notesPath,
                SlideMaster.TYPE + "notesSlide",
                notesTemplate.replace("@TEXT@", notes.isEmpty() ? "<a:p/>" : notes),
                List.of(
                        new PptxPackage.Link("notesMaster", SlideMaster.NOTES),
                        new PptxPackage.Link("slide", slidePath(index))));
    }

    private String picture(Bitmap bitmap) throws IOException {
        String path = pictures.get(bitmap);
        if (path == null) {
            path = "ppt/media/image" + (pictures.size() + 1) + "." + bitmap.format();
            pictures.put(bitmap, path);
            file.picture(path, bitmap);
        }
        return path;
    }

    private void presentation() throws IOException {
        List<PptxPackage.Link> links = new ArrayList<>(List.of(
                new PptxPackage.Link("slideMaster", SlideMaster.SLIDES),
                new PptxPackage.Link("notesMaster", SlideMaster.NOTES),
                new PptxPackage.Link("theme", SlideMaster.THEME),
                new PptxPackage.Link("presProps", "ppt/presProps.xml")));
        StringBuilder slides = new StringBuilder();
        for (int i = 0; i < deck.pages().count(); i++) {
            links.add(new PptxPackage.Link("slide", slidePath(i)));
            slides.append("<p:sldId id=\"" + (FIRST_SLIDE_ID + i) + "\" r:id=\"rId" + links.size() + "\"/>");
        }
        file.part(
                PRESENTATION,
                SlideMaster.TYPE + "presentation.main",
                SlideMaster.template(
                        "presentation",
                        Map.of(
                                "SLIDES",
                                slides,
                                "WIDTH",
                                Math.round(size.width()),
                                "HEIGHT",
                                Math.round(size.height()),
                                "SECTIONS",
                                sections())),
                links);
        file.part("ppt/presProps.xml", SlideMaster.TYPE + "presProps", SlideMaster.text("properties"), List.of());
        file.part(
                "docProps/core.xml",
                "package.core-properties",
                SlideMaster.template("core", Map.of("TITLE", SvgWriter.escape(deck.title()))),
                List.of());
        file.finish(List.of(
                new PptxPackage.Link("officeDocument", PRESENTATION),
                new PptxPackage.Link("metadata/core-properties", "docProps/core.xml")));
    }

    /** PowerPoint lists these over the slides, and can fold each away. */
    private String sections() {
        StringBuilder xml = new StringBuilder();
        List<Deck.Section> contents = deck.contents();
        for (int i = 0; i < contents.size(); i++) {
            int end = i + 1 < contents.size()
                    ? contents.get(i + 1).firstPage()
                    : deck.pages().count();
            xml.append("<p14:section name=\"" + SvgWriter.escape(contents.get(i).title()) + "\" id=\"{"
                    + new UUID(0x4000, Long.MIN_VALUE + i).toString().toUpperCase(Locale.ROOT) + "}\"><p14:sldIdLst>");
            IntStream.range(contents.get(i).firstPage(), end)
                    .forEach(page -> xml.append("<p14:sldId id=\"" + (FIRST_SLIDE_ID + page) + "\"/>"));
            xml.append("</p14:sldIdLst></p14:section>");
        }
        return contents.isEmpty() ? "" : SlideMaster.template("sections", Map.of("SECTIONS", xml));
    }

    private static String slidePath(int index) {
        return "ppt/slides/slide" + (index + 1) + ".xml";
    }
}
