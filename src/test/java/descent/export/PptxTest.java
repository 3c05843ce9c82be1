package descent.export;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.ViewKind;
import descent.lecture.LectureExport;
import descent.lecture.SampleLectures;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.sl.usermodel.ShapeType;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFPictureShape;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSheet;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

class PptxTest {
    private static final String LECTURE = """
# Week <3> & @SHAPES@
For everyone
## Words
<!-- Say "this" & <that>. -->
1. one *two*
   - שלום
2. three \u0007

| a | b |
|---|---|
| c | |

![A dot](dot.png)
## Scenes
```descent
S -> "<script>" { "&" S } | x
%quotes paired
%input <script> & x
%show tape, diagram, tree, table, sentence
```
""";

    @TempDir
    static Path folder;

    private static Schema schema;
    private static Path lecture;

    @BeforeAll
    static void export() throws Exception {
        schema = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(Stream.of("pml", "opc-relationships")
                        .map(name -> new StreamSource(XMLSlideShow.class
                                .getClassLoader()
                                .getResource("org/apache/poi/schemas/ooxml/src/" + name + ".xsd")
                                .toString()))
                        .toArray(Source[]::new));
        ImageIO.write(
                new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("dot.png").toFile());
        lecture = folder.resolve("lecture.pptx");
        new LectureExport(SampleLectures.read(folder, LECTURE), "", ExportFormat.PPTX, PageStyle.USUAL, false)
                .prepare()
                .write(lecture, done -> {});
    }

    @Test
    void everyPartOfALectureIsValid() throws Exception {
        assertThat(validate(lecture))
                .contains(
                        "ppt/slides/slide3.xml",
                        "ppt/notesSlides/notesSlide1.xml",
                        "ppt/notesMasters/notesMaster1.xml",
                        "ppt/theme/theme1.xml",
                        "_rels/.rels");
    }

    @Test
    void titlesBulletsAndLabelsAreTextThatCanBeEdited() throws Exception {
        try (XMLSlideShow deck = open(lecture)) {
            List<XSLFSlide> slides = deck.getSlides();
            assertThat(slides)
                    .extracting(slide -> slide.getPlaceholder(0).getText())
                    .containsExactly("Week <3> & @SHAPES@", "Words", "Scenes");
            assertThat(slides.get(1).getPlaceholder(1).getTextParagraphs())
                    .extracting(
                            XSLFTextParagraph::getText,
                            XSLFTextParagraph::getIndentLevel,
                            XSLFTextParagraph::getAutoNumberingStartAt)
                    .containsExactly(
                            Tuple.tuple("one two", 0, 1),
                            Tuple.tuple("שלום", 1, null),
                            Tuple.tuple("three \\u0007", 0, 1));
            assertThat(slides.get(1).getShapes())
                    .filteredOn(XSLFPictureShape.class::isInstance)
                    .hasSize(1);
            assertThat(texts(slides.get(2))
                            .filter(shape -> shape.getShapeType() == ShapeType.ROUND_RECT)
                            .map(XSLFTextShape::getText))
                    .contains("S", "<script>", "&");
            assertThat(texts(slides.get(2)).map(XSLFTextShape::getText))
                    .contains("expect($) finds the end of the input, so the input is accepted.");
        }
    }

    @Test
    void notesLieOnTheirPageWithNoDate() throws Exception {
        try (XMLSlideShow deck = open(lecture)) {
            var page = deck.getCTPresentation().getNotesSz();
            Rectangle2D paper = new Rectangle2D.Double(0, 0, page.getCx() / 12_700.0, page.getCy() / 12_700.0);
            assertThat(deck.getNotesMaster().getShapes())
                    .allMatch(shape -> paper.contains(shape.getAnchor()))
                    .extracting(XSLFShape::getPlaceholder)
                    .containsExactly(Placeholder.SLIDE_IMAGE, Placeholder.BODY);
            assertThat(texts(deck.getSlides().get(1).getNotes()).map(XSLFTextShape::getText))
                    .contains("Say \"this\" & <that>.");
        }
    }

    /** A tree that pans, a folded one, a view alone and a contact sheet. */
    @Test
    void everyKindOfRunIsValidTitledAndOnItsSlide() throws Exception {
        Walkthrough run = Walkthroughs.of(Walkthroughs.EXPRESSIONS, "(1 + 2) * ".repeat(12) + "3");
        Size size = new Size(1024, 768);
        Set<ViewKind> two = Set.of(ViewKind.TREE, ViewKind.SENTENCE);
        for (ExportRequest request : List.of(
                new ExportRequest(
                        run, ExportFormat.PPTX, two, List.of(150), new PageStyle(Palette.DARK, size, 1, 1, true)),
                new ExportRequest(run, ExportFormat.PPTX, Set.of(ViewKind.TREE), List.of(150), PageStyle.USUAL),
                new ExportRequest(
                        run,
                        ExportFormat.PPTX,
                        two,
                        List.of(1, 150),
                        new PageStyle(Palette.LIGHT, size, 1, 2, false)))) {
            Path file = request.prepare()
                    .write(folder.resolve("run.pptx"), done -> {})
                    .get(0);
            validate(file);
            try (XMLSlideShow deck = open(file)) {
                Rectangle2D slide =
                        new Rectangle2D.Double(-1, -1, deck.getPageSize().width + 2, deck.getPageSize().height + 2);
                assertThat(deck.getSlides().get(0).getTitle()).isEqualTo(run.title(two));
                assertThat(deck.getSlides().get(0).getShapes())
                        .hasSizeGreaterThan(20)
                        .extracting(XSLFShape::getAnchor)
                        .allMatch(box ->
                                slide.contains(box.getX(), box.getY()) && slide.contains(box.getMaxX(), box.getMaxY()));
            }
        }
    }

    /** Gives the parts' names. POI has no schema for the list of types and the core properties, and checks those as it opens a deck. */
    private static List<String> validate(Path deck) throws IOException, SAXException {
        try (ZipFile zip = new ZipFile(deck.toFile())) {
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(part -> part.getName().matches("ppt/.*\\.xml|.*\\.rels"))
                    .toList();
            for (ZipEntry part : parts) {
                schema.newValidator().validate(new StreamSource(zip.getInputStream(part), part.getName()));
            }
            return parts.stream().map(ZipEntry::getName).toList();
        }
    }

    private static XMLSlideShow open(Path deck) throws IOException {
        return new XMLSlideShow(new ByteArrayInputStream(Files.readAllBytes(deck)));
    }

    private static Stream<XSLFTextShape> texts(XSLFSheet sheet) {
        return sheet.getShapes().stream()
                .filter(XSLFTextShape.class::isInstance)
                .map(XSLFTextShape.class::cast);
    }
}
