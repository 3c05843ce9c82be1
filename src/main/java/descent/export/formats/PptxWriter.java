package descent.export.formats;

import descent.picture.compose.PageSequence;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import descent.source.Prose;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFPictureShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.openxmlformats.schemas.presentationml.x2006.main.CTPicture;

/**
 * Pages as a PowerPoint deck, with each one's sentence in the notes. A slide is one picture, so that it looks the same on
 * a lectern's computer that lacks the fonts.
 */
public final class PptxWriter {
    /** PowerPoint's own slides are this high, in points. */
    private static final int HEIGHT = 540;

    private PptxWriter() {}

    public static void write(
            PageSequence pages, Rasterizer raster, Palette palette, Size slideShape, String title, OutputStream out)
            throws IOException {
        Size slideSize = slideShape.times(HEIGHT / slideShape.height());
        Size picture = pages.size()
                .times(Math.min(
                        slideSize.width() / pages.size().width(),
                        HEIGHT / pages.size().height()));
        try (XMLSlideShow deck = new XMLSlideShow()) {
            deck.setPageSize(new Dimension((int) Math.round(slideSize.width()), HEIGHT));
            deck.getProperties().getCoreProperties().setTitle(Prose.visible(title));
            deck.getProperties().getCoreProperties().setCreator("Descent");
            deck.getSlideMasters().get(0).getBackground().setFillColor(new Color(palette.rgb(Ink.PAPER)));
            for (int i = 0; i < pages.count(); i++) {
                Page page = pages.page(i);
                XSLFSlide slide = deck.createSlide();
                XSLFPictureShape shape =
                        slide.createPicture(deck.addPicture(raster.png(page), PictureData.PictureType.PNG));
                shape.setAnchor(new Rectangle2D.Double(
                        (slideSize.width() - picture.width()) / 2,
                        (HEIGHT - picture.height()) / 2,
                        picture.width(),
                        picture.height()));
                ((CTPicture) shape.getXmlObject()).getNvPicPr().getCNvPr().setDescr(page.notes());
                for (XSLFTextShape notes : deck.getNotesSlide(slide).getPlaceholders()) {
                    if (notes.getTextType() == Placeholder.BODY) {
                        notes.setText(page.notes());
                    }
                }
            }
            deck.write(out);
        }
    }
}
