package descent.export.formats;

import descent.picture.compose.PageSequence;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;

/** Pages as a PDF: vectors, with text that can be selected and fonts that are embedded. */
public final class PdfWriter {
    /** Makes a wide slide the 13⅓ by 7½ inches of other slides. */
    public static final double POINTS_PER_UNIT = 6.0 / 7;

    /** The longest side that PDF allows, in points. */
    private static final double LONGEST = 14_400;

    private PdfWriter() {}

    public static void write(Deck deck, Palette palette, OutputStream out) throws IOException {
        PageSequence pages = deck.pages();
        double scale = Math.min(
                POINTS_PER_UNIT,
                LONGEST / Math.max(pages.size().width(), pages.size().height()));
        Size paper = pages.size().times(scale);
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(deck.title());
            document.getDocumentInformation().setCreator("Descent");
            PDResources resources = new PDResources();
            PdfContent content = new PdfContent(document, resources, palette);
            for (int i = 0; i < pages.count(); i++) {
                PDPage page = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
                page.setResources(resources);
                page.setContents(new PDStream(
                        document, new ByteArrayInputStream(content.of(pages.page(i), scale)), COSName.FLATE_DECODE));
                document.addPage(page);
            }
            content.finish();
            bookmark(deck.contents(), document);
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static void bookmark(List<Deck.Section> contents, PDDocument document) {
        if (contents.isEmpty()) {
            return;
        }
        PDDocumentOutline outline = new PDDocumentOutline();
        PDOutlineNode chapter = outline;
        for (Deck.Section section : contents) {
            PDPageFitDestination destination = new PDPageFitDestination();
            destination.setPage(document.getPage(section.firstPage()));
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(section.title());
            item.setDestination(destination);
            (section.isChapter() ? outline : chapter).addLast(item);
            chapter = section.isChapter() ? item : chapter;
        }
        outline.children().forEach(PDOutlineItem::openNode);
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
    }
}
