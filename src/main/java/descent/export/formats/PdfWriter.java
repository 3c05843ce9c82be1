package descent.export.formats;

import descent.picture.compose.PageSequence;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Pages as a PDF: vectors, with text that can be selected and fonts that are embedded. */
public final class PdfWriter {
    /** Makes a wide slide the 13⅓ by 7½ inches of other slides. */
    public static final double POINTS_PER_UNIT = 6.0 / 7;

    /** The longest side that PDF allows, in points. */
    private static final double LONGEST = 14_400;

    private PdfWriter() {}

    public static void write(PageSequence pages, Palette palette, String title, OutputStream out) throws IOException {
        double scale = Math.min(
                POINTS_PER_UNIT,
                LONGEST / Math.max(pages.size().width(), pages.size().height()));
        Size paper = pages.size().times(scale);
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Descent");
            PDResources resources = new PDResources();
            PdfContent content = new PdfContent(new PdfFonts(document, resources), palette);
            for (int i = 0; i < pages.count(); i++) {
                PDPage page = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
                page.setResources(resources);
                page.setContents(new PDStream(
                        document, new ByteArrayInputStream(content.of(pages.page(i), scale)), COSName.FLATE_DECODE));
                document.addPage(page);
            }
            content.finish();
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }
}
