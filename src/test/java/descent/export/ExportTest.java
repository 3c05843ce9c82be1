package descent.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.Parsers;
import descent.grammar.Conventions;
import descent.grammar.ViewKind;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.compose.Legibility;
import descent.picture.compose.PageSequence;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.source.RefusalException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final Walkthrough ODD = Walkthroughs.of(
            "Имя -> \"=1+1\" \"<script>\" \"&amp;\" '\"' \"%\" \"\\\\N\" λόγος 中",
            "=1+1 <script> &amp; \" % \\N λόγος 中");
    private static final Walkthrough SUM = Walkthroughs.of(Walkthroughs.EXPRESSIONS, "3");
    private static final PageStyle SMALL = new PageStyle(Palette.LIGHT, new Size(640, 360), 1, 1, false);

    @TempDir
    Path folder;

    private static ExportJob job(Walkthrough walkthrough, ExportFormat format, String steps, ViewKind... views)
            throws RefusalException {
        return new ExportRequest(
                        walkthrough,
                        format,
                        Set.of(views),
                        StepRange.parse(steps, walkthrough.length()).stops(walkthrough, StepSize.EVERY),
                        SMALL)
                .prepare();
    }

    private Path write(Walkthrough walkthrough, ExportFormat format, String steps, ViewKind... views)
            throws IOException, RefusalException {
        return job(walkthrough, format, steps, views)
                .write(folder.resolve("out" + format.extension()), done -> {})
                .get(0);
    }

    @Test
    void aPdfHasAPageAStepWithRealTextInEmbeddedFonts() throws Exception {
        try (PDDocument pdf = Loader.loadPDF(write(ODD, ExportFormat.PDF, "all").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(ODD.length());
            assertThat(new PDFTextStripper().getText(pdf)).contains("parse_Имя()", "<script>", "λόγος");
            var resources = pdf.getPage(0).getResources();
            for (var name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void aDeckHasEachSentenceInItsNotes() throws Exception {
        try (InputStream in = Files.newInputStream(write(SUM, ExportFormat.PPTX, "2-3"));
                XMLSlideShow deck = new XMLSlideShow(in)) {
            assertThat(deck.getSlides()).hasSize(2);
            assertThat(deck.getSlides().get(1).getNotes().getTextParagraphs().stream()
                            .flatMap(List::stream)
                            .map(paragraph -> paragraph.getText()))
                    .contains(SUM.sentence(3).plain());
        }
    }

    @Test
    void aGifHasAFrameAStepInThePalettesColours() throws Exception {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(
                write(SUM, ExportFormat.GIF, "all").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(SUM.length());
            assertThat(reader.read(0).getRGB(0, 0) & 0xFFFFFF).isEqualTo(Palette.LIGHT.rgb(Ink.PAPER));
        }
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(write(ODD, ExportFormat.SVG, "last", ViewKind.TREE)
                                .toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("<script>", "&amp;", "\\N");
        assertThat(Files.readString(write(ODD, ExportFormat.HTML, "all")))
                .containsOnlyOnce("<script")
                .doesNotContain("src=", "href=");
        assertThat(Files.readString(write(ODD, ExportFormat.DOT, "last")))
                .contains("label=\"&amp;amp;\"", "label=\"\\\"\"", "label=\"\\\\N\"");
        assertThat(Files.readString(write(ODD, ExportFormat.TEX, "last")))
                .contains("[{\\&amp;}", "[{\\%}", "[{\\textbackslash{}N}", "[{[U+4E2D]}", "[LGR,T2A,T1]");
        assertThat(Files.readString(write(ODD, ExportFormat.CSV, "last")))
                .contains(",\"'=1+1 <script>")
                .doesNotContain(",\"=");
        assertThat(Files.readString(write(ODD, ExportFormat.MD, "last")))
                .contains("match \\<script\\>", "match \\&amp;");
    }

    @Test
    void aTreeAsLatexNestsItsBrackets() throws Exception {
        assertThat(Files.readString(write(Walkthroughs.of("S -> A b\nA -> ε", "b"), ExportFormat.TEX, "last")))
                .contains("[{S}\n [{A}\n  [{$\\varepsilon$}]]\n [{b}, draw]]\n\\end{forest}");
    }

    @Test
    void aSingleViewIsNeverCutOffOrShortened() throws Exception {
        Walkthrough walkthrough = Walkthroughs.of(Walkthroughs.EXPRESSIONS, "(".repeat(30) + "1" + ")".repeat(30));
        for (ViewKind kind : walkthrough.kinds()) {
            Page page = ((PictureJob) job(walkthrough, ExportFormat.SVG, "last", kind))
                    .pages()
                    .page(0);
            List<Shape.Glyphs> texts = Walkthroughs.glyphs(page.layers().get(0).picture());
            assertThat(texts)
                    .as(kind.key())
                    .isNotEmpty()
                    .allMatch(text -> text.x() >= 0
                            && text.x() + text.width() <= page.size().width()
                            && text.baseline() < page.size().height());
            assertThat(texts)
                    .as(kind.key())
                    .noneMatch(text -> (text.text().contains("…") && kind != ViewKind.TRACE)
                            || text.text().contains("›"));
        }
    }

    @Test
    void aLargeTableGoesOnSeveralPagesThatEachHaveItsHeads() throws Exception {
        Walkthrough analysis = new AnalysisWalkthrough(Parsers.of(Parsers.ladder(20)), Conventions.USUAL);
        PageSequence pages =
                ((PictureJob) job(analysis, ExportFormat.PDF, "last", ViewKind.TABLE, ViewKind.SENTENCE)).pages();
        Set<Figure.Key> cells = new HashSet<>();
        for (int i = 0; i < pages.count(); i++) {
            List<Figure> figures = pages.page(i).layers().stream()
                    .flatMap(layer -> layer.picture().figures().stream())
                    .toList();
            Map<String, Long> counts = figures.stream()
                    .collect(Collectors.groupingBy(figure -> figure.key().kind(), Collectors.counting()));
            assertThat(counts.get("cell")).isEqualTo(counts.get("row") * counts.get("column"));
            assertThat(Legibility.faults(pages.page(i))).isEmpty();
            figures.stream()
                    .map(Figure::key)
                    .filter(key -> key.kind().equals("cell"))
                    .forEach(cells::add);
        }
        assertThat(pages.count()).isBetween(2, 4);
        assertThat(cells).hasSize(41 * 24);
        assertThat(job(analysis, ExportFormat.PNG, "last", ViewKind.TABLE).files(Path.of("t.png")))
                .containsExactly(Path.of("t.png"));
    }

    @Test
    void stepSizesAndContactSheetsChooseThePages() throws Exception {
        // Three calls, then a peek, an expect, and a return and a peek for each of T and E.
        assertThat(StepRange.parse("all", SUM.length()).stops(SUM, StepSize.DECISIONS))
                .containsExactly(4, 7, 9, 11);
        assertThat(StepRange.parse("all", SUM.length()).stops(SUM, StepSize.TOKENS))
                .containsExactly(5, 11);
        assertThat(new ExportRequest(
                                SUM,
                                ExportFormat.PDF,
                                Set.of(),
                                List.of(1, 2, 3, 4, 5),
                                new PageStyle(Palette.LIGHT, SMALL.slide(), 1, 4, false))
                        .prepare()
                        .count())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void aCancelledExportLeavesTheOldFilesAndNoOthers(ExportFormat format) throws Exception {
        ExportJob job = job(SUM, format, "1-3");
        Path old = Files.writeString(
                job.files(folder.resolve("out" + format.extension())).get(0), "old");
        assertThatThrownBy(() -> job.write(folder.resolve("out" + format.extension()), done -> {
                    if (done == 2) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOfAny(CancellationException.class, IOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void pastALimitItRefusesWithTheRemedy() {
        Walkthrough walkthrough = Walkthroughs.of(Walkthroughs.EXPRESSIONS, "1+".repeat(600) + "1");
        assertThatThrownBy(() -> job(walkthrough, ExportFormat.PDF, "all"))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("Choose a range");
        assertThatThrownBy(() -> job(walkthrough, ExportFormat.PNG, "last", ViewKind.TREE))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("SVG or PDF");
        assertThatThrownBy(() -> job(SUM, ExportFormat.DOT, "last", ViewKind.PDA))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("tree");
    }
}
