package descent.export.pptx;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.source.Release;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts that a deck's slides and notes inherit from: the theme, the masters and the layouts. */
final class SlideMaster {
    static final String SLIDES = "ppt/slideMasters/slideMaster1.xml";
    static final String NOTES = "ppt/notesMasters/notesMaster1.xml";
    static final String THEME = "ppt/theme/theme1.xml";
    static final String TYPE = "officedocument.presentationml.";

    private static final String NOTES_THEME = "ppt/theme/theme2.xml";
    private static final Pattern BLANK = Pattern.compile("@(\\w+)@");

    /** Which placeholders a slide has. The master lists them in this order. */
    enum Layout {
        COVER("title", "Title Slide", "ctrTitle", "subTitle"),
        TEXT("obj", "Title and Content", "title", "body"),
        TITLE_ONLY("titleOnly", "Title Only", "title", "");

        private final String type;
        private final String title;
        private final String titleType;
        private final String bodyType;

        Layout(String type, String title, String titleType, String bodyType) {
            this.type = type;
            this.title = title;
            this.titleType = titleType;
            this.bodyType = bodyType;
        }

        String path() {
            return "ppt/slideLayouts/slideLayout" + (List.of(values()).indexOf(this) + 1) + ".xml";
        }

        String titlePlaceholder() {
            return "<p:ph type=\"" + titleType + "\"/>";
        }

        String bodyPlaceholder() {
            return "<p:ph type=\"" + bodyType + "\" idx=\"1\"/>";
        }
    }

    private SlideMaster() {}

    /** The size is in English metric units. */
    static void write(PptxPackage file, Palette palette, Size slide) throws IOException {
        file.part(THEME, "officedocument.theme", theme(palette), List.of());
        file.part(NOTES_THEME, "officedocument.theme", theme(Palette.LIGHT), List.of());
        file.part(NOTES, TYPE + "notesMaster", notes(slide), List.of(new PptxPackage.Link("theme", NOTES_THEME)));
        List<PptxPackage.Link> links = new ArrayList<>();
        for (Layout layout : Layout.values()) {
            links.add(new PptxPackage.Link("slideLayout", layout.path()));
            file.part(
                    layout.path(),
                    TYPE + "slideLayout",
                    template(
                            "layout",
                            Map.of("TYPE", layout.type, "NAME", layout.title, "SHAPES", placeholders(layout, slide))),
                    List.of(new PptxPackage.Link("slideMaster", SLIDES)));
        }
        links.add(new PptxPackage.Link("theme", THEME));
        file.part(
                SLIDES,
                TYPE + "slideMaster",
                template("master", Map.of("SHAPES", placeholders(Layout.TEXT, slide))),
                links);
    }

    /** A part's XML, with a value in place of each {@code @NAME@}. */
    static String template(String name, Map<String, ?> values) {
        return BLANK.matcher(text(name))
                .replaceAll(blank -> Matcher.quoteReplacement(
                        Objects.requireNonNull(values.get(blank.group(1))).toString()));
    }

    static String text(String name) {
        return Release.text("pptx/" + name + ".xml");
    }

    private static String theme(Palette palette) {
        return template(
                "theme",
                Stream.of(Ink.values())
                        .collect(Collectors.toMap(
                                Ink::name, ink -> palette.hex(ink).substring(1))));
    }

    /** The slide's picture keeps its shape, in the upper part of an upright page. */
    private static String notes(Size slide) {
        Rect picture = Rect.around(3_429_000, 2_400_300, 5_486_400, 3_429_000).fitting(slide, Double.MAX_VALUE);
        return template("notes-master", Map.of("PICTURE", DrawingMl.frame(picture, "")));
    }

    private static String placeholders(Layout layout, Size slide) {
        double line = slide.height() / 13;
        double left = line / 2;
        double width = slide.width() - 2 * left;
        boolean isCover = layout == Layout.COVER;
        Rect title = isCover ? new Rect(left, 3 * line, width, 3 * line) : new Rect(left, 0, width, line);
        double top = title.bottom() + line / 2;
        return placeholder(2, "Title", layout.titlePlaceholder(), title)
                + (layout == Layout.TITLE_ONLY
                        ? ""
                        : placeholder(
                                3,
                                "Text",
                                layout.bodyPlaceholder(),
                                new Rect(left, top, width, slide.height() - top - left)));
    }

    private static String placeholder(int id, String name, String placeholder, Rect rect) {
        return template(
                "placeholder",
                Map.of(
                        "ID",
                        id,
                        "NAME",
                        name,
                        "PLACEHOLDER",
                        placeholder,
                        "FRAME",
                        DrawingMl.frame(rect, ""),
                        "ANCHOR",
                        id == 2 ? "ctr" : "t"));
    }
}
