package descent.export;

import static org.assertj.core.api.Assertions.assertThat;

import descent.export.formats.Bitmaps;
import descent.lecture.Lecture;
import descent.lecture.LectureExport;
import descent.lecture.SampleLectures;
import descent.picture.drawing.Bitmap;
import descent.picture.drawing.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeckTest {
    private static final Lecture LECTURE = SampleLectures.read("# Week\n## <i>Run</i>\n<!-- secret -->\n"
            + SampleLectures.scene(SampleLectures.SUMS + "%input 1\n%steps all\n%show tree, sentence")
            + "## End\n- done\n");

    @TempDir
    Path folder;

    private Path write(Lecture lecture, ExportFormat format, boolean isHandout) throws Exception {
        return new LectureExport(lecture, "", format, PageStyle.USUAL, isHandout)
                .prepare()
                .write(folder.resolve("deck" + format.extension()), done -> {})
                .get(0);
    }

    @Test
    void aPdfHasABookmarkForEachSlideAndAHandoutOnlyLastSteps() throws Exception {
        for (boolean isHandout : List.of(false, true)) {
            try (PDDocument pdf =
                    Loader.loadPDF(write(LECTURE, ExportFormat.PDF, isHandout).toFile())) {
                List<String> marks = new ArrayList<>();
                for (PDOutlineItem item : pdf.getDocumentCatalog()
                        .getDocumentOutline()
                        .getFirstChild()
                        .children()) {
                    marks.add(item.getTitle() + " " + pdf.getPages().indexOf(item.findDestinationPage(pdf)));
                }
                assertThat(marks).containsExactly("<i>Run</i> 1", isHandout ? "End 2" : "End 8");
                assertThat(new PDFTextStripper().getText(pdf))
                        .contains("accepted")
                        .doesNotContain("secret");
            }
        }
    }

    @Test
    void aPageOfHtmlListsTheSlidesAndKeepsTheNotesOut() throws Exception {
        assertThat(Files.readString(write(LECTURE, ExportFormat.HTML, false)))
                .contains("<option value=\"1\">&emsp;&lt;i&gt;Run&lt;/i&gt;</option>", "<option value=\"8\">")
                .doesNotContain("secret", "<i>");
    }

    /** Beh takes its final, medial and initial forms, from left to right. */
    @Test
    void rightToLeftTextIsOrderedAndJoinedInAPdf() throws Exception {
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(write(SampleLectures.read("## A\n`ببب` `אבג`"), ExportFormat.PDF, false)
                .toFile())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(pdf);
        }
        assertThat(letters.stream()
                        .sorted(Comparator.comparingDouble(TextPosition::getX))
                        .map(TextPosition::getUnicode)
                        .collect(Collectors.joining())
                        .replaceAll("[ A]", ""))
                .isEqualTo("\uFE90\uFE92\uFE91" + "\u05D2\u05D1\u05D0");
    }

    @Test
    void aPhotographIsTurnedAsItsCameraSays() throws Exception {
        BufferedImage stored = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        stored.createGraphics().fillRect(0, 0, 16, 16);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(stored, "jpeg", jpeg);
        byte[] plain = jpeg.toByteArray();
        // After the JFIF header: one Exif tag, which says to turn it clockwise.
        byte[] exif = HexFormat.of()
                .parseHex(
                        "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000");
        Bitmap read = Bitmaps.read(ByteBuffer.allocate(plain.length + exif.length)
                .put(plain, 0, 20)
                .put(exif)
                .put(plain, 20, plain.length - 20)
                .array());
        BufferedImage shown = ImageIO.read(new ByteArrayInputStream(read.bytes()));
        assertThat(read.size()).isEqualTo(new Size(16, 32));
        assertThat(List.of(shown.getRGB(8, 8) & 0x80, shown.getRGB(8, 24) & 0x80))
                .containsExactly(0x80, 0);
    }
}
