package descent.export;

import descent.export.formats.GifWriter;
import descent.export.formats.HtmlWriter;
import descent.export.formats.PdfWriter;
import descent.export.formats.PptxWriter;
import descent.export.formats.Rasterizer;
import descent.export.formats.SvgWriter;
import descent.picture.compose.PageSequence;
import descent.picture.drawing.Page;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import descent.source.Prose;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** An export to a format of pages. */
public final class PictureJob extends ExportJob {
    private final ExportRequest export;
    private final PageSequence pages;
    private final String advice;
    private final Palette palette;
    private final Rasterizer raster;

    PictureJob(ExportRequest export, PageSequence pages, String advice) {
        super(export.format());
        this.export = export;
        this.pages = pages;
        this.advice = advice;
        palette = export.style().palette();
        raster = new Rasterizer(
                palette, export.style().pixelsPerUnit() * export.style().scale());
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
        String noun = switch (export.format()) {
            case PPTX -> "slide";
            case GIF -> "frame";
            case PNG, SVG -> "file";
            default -> "page";
        };
        return Prose.count(count(), noun) + (export.format().isRaster() ? " of " + describe(pixels()) : "");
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
        String title = export.walkthrough().title(export.views());
        switch (export.format()) {
            case PNG -> out.write(raster.png(counted.page(index)));
            case SVG ->
                out.write(new SvgWriter(palette).document(counted.page(index)).getBytes(StandardCharsets.UTF_8));
            case GIF -> new GifWriter(raster, palette).write(counted, out);
            case PDF -> PdfWriter.write(counted, palette, title, out);
            case PPTX ->
                PptxWriter.write(counted, raster, palette, export.style().slide(), title, out);
            case HTML -> HtmlWriter.write(counted, palette, title, out);
            default -> throw new IllegalStateException(export.format() + " has no pages");
        }
    }

    Size pixels() {
        return raster.pixels(pages.size());
    }

    static String describe(Size pixels) {
        return Math.round(pixels.width()) + " × " + Math.round(pixels.height()) + " pixels";
    }
}
