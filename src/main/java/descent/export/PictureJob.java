package descent.export;

import descent.export.formats.Deck;
import descent.export.formats.GifWriter;
import descent.export.formats.HtmlWriter;
import descent.export.formats.PdfWriter;
import descent.export.formats.Rasterizer;
import descent.export.formats.SvgWriter;
import descent.export.pptx.PptxWriter;
import descent.picture.compose.PageSequence;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import descent.source.Prose;
import descent.source.RefusalException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** An export to a format of pages. */
public final class PictureJob extends ExportJob {
    private static final int MOST_PIXELS = 50_000_000;

    /** The longest side of a page, in a picture's units. GIF allows no more pixels than this either. */
    private static final int LONGEST_SIDE = 65_000;

    private final Deck deck;
    private final ExportFormat format;
    private final PageStyle style;
    private final PageSequence pages;
    private final String advice;
    private final Palette palette;
    private final Rasterizer raster;

    private PictureJob(Deck deck, ExportFormat format, PageStyle style, String advice) {
        super(format);
        this.deck = deck;
        this.format = format;
        this.style = style;
        this.advice = advice;
        pages = deck.pages();
        palette = style.palette();
        raster = new Rasterizer(palette, style.pixelsPerUnit() * style.scale());
    }

    /** Refuses pages that are too large for the format. */
    public static PictureJob of(Deck deck, ExportFormat format, PageStyle style, String advice)
            throws RefusalException {
        Size size = deck.pages().size();
        if (Math.max(size.width(), size.height()) > LONGEST_SIDE) {
            throw new RefusalException(
                    "That view is too large for one page. Choose an earlier step, a shorter input, or a text format.");
        }
        PictureJob job = new PictureJob(deck, format, style, advice);
        Size pixels = job.pixels();
        if (format.isRaster()
                && (pixels.width() * pixels.height() > MOST_PIXELS
                        || Math.max(pixels.width(), pixels.height()) > LONGEST_SIDE)) {
            throw new RefusalException("A picture of " + describe(pixels) + " is past the limit of "
                    + Prose.count(MOST_PIXELS, "pixel") + ", or " + Prose.number(LONGEST_SIDE)
                    + " a side. Choose a smaller scale, or a vector format: SVG or PDF.");
        }
        return job;
    }

    public PageSequence pages() {
        return pages;
    }

    /** One page as the bytes of a PNG. */
    public byte[] png(int index) throws IOException {
        return raster.png(pages.page(index));
    }

    @Override
    public int count() {
        return pages.count();
    }

    @Override
    public String summary() {
        String noun = switch (format) {
            case PPTX -> "slide";
            case GIF -> "frame";
            case PNG, SVG -> "file";
            default -> "page";
        };
        return Prose.count(count(), noun) + (format.isRaster() ? " of " + describe(pixels()) : "");
    }

    @Override
    public String advice() {
        return advice;
    }

    @Override
    void writeFile(int index, OutputStream out, Runnable pageDone) throws IOException {
        PageSequence counted = new PageSequence(pages.size(), pages.count(), i -> {
            Page page = pages.page(i);
            pageDone.run();
            return page;
        });
        Deck whole = new Deck(deck.title(), counted, deck.contents(), deck.isStep());
        switch (format) {
            case PNG -> out.write(raster.png(counted.page(index)));
            case SVG ->
                out.write(new SvgWriter(palette).document(counted.page(index)).getBytes(StandardCharsets.UTF_8));
            case GIF -> new GifWriter(raster, palette).write(counted, out);
            case PDF -> PdfWriter.write(whole, palette, out);
            case PPTX -> PptxWriter.write(whole, palette, style.slide(), out);
            case HTML -> HtmlWriter.write(whole, palette, out);
            default -> throw new IllegalStateException(format + " has no pages");
        }
    }

    private Size pixels() {
        return raster.pixels(pages.size());
    }

    private static String describe(Size pixels) {
        return Math.round(pixels.width()) + " × " + Math.round(pixels.height()) + " pixels";
    }
}
