package descent.export.formats;

import descent.picture.compose.PageSequence;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.source.Release;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** One HTML file that steps through the pages, and needs nothing else. */
public final class HtmlWriter {
    private static final String PAGES = "@PAGES@";

    private HtmlWriter() {}

    public static void write(Deck deck, Palette palette, OutputStream out) throws IOException {
        PageSequence pages = deck.pages();
        String template = Release.text("player.html");
        for (Ink ink : Ink.values()) {
            template = template.replace("@" + ink + "@", palette.hex(ink));
        }
        int split = template.indexOf(PAGES);
        Writer html = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        html.write(template.substring(0, split)
                .replace("@TITLE@", SvgWriter.escape(deck.title().isEmpty() ? "Descent" : deck.title())));
        html.write("<template id=\"sections\">");
        for (Deck.Section section : deck.contents()) {
            html.write("<option value=\"" + section.firstPage() + "\">" + (section.isChapter() ? "" : "&emsp;")
                    + SvgWriter.escape(section.title()) + "</option>");
        }
        html.write("</template>\n");
        SvgWriter svg = new SvgWriter(palette);
        for (int i = 0; i < pages.count(); i++) {
            html.write("<template>" + svg.element(pages.page(i)) + "</template>\n");
        }
        html.write(template.substring(split + PAGES.length()));
        html.flush();
    }
}
