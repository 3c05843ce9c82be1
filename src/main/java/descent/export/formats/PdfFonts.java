package descent.export.formats;

import descent.picture.fonts.Typeface;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The shipped fonts in one PDF. Each is embedded once it is used, with only the glyphs that are. */
final class PdfFonts {
    /** A character as a content stream names it: its font's resource, and its code in hexadecimal. */
    record Glyph(String font, String code) {}

    private record Embedded(PDType0Font font, CmapLookup glyphs, String name, Map<Integer, Optional<Glyph>> known) {}

    private final PDDocument document;
    private final PDResources resources;
    private final Map<Typeface, Embedded> embedded = new EnumMap<>(Typeface.class);

    PdfFonts(PDDocument document, PDResources resources) {
        this.document = document;
        this.resources = resources;
    }

    /** From the face itself, or else from the sans, which has more glyphs. */
    Optional<Glyph> glyph(Typeface face, int c) {
        Embedded font = embedded.computeIfAbsent(face, this::embed);
        Optional<Glyph> glyph = font.known().computeIfAbsent(c, unseen -> encode(font, c));
        return glyph.isPresent() || face == Typeface.SANS ? glyph : glyph(Typeface.SANS, c);
    }

    /** By its number in the font, as shaping gives it. */
    Glyph numbered(Typeface face, int id) {
        Embedded font = embedded.computeIfAbsent(face, this::embed);
        font.font().addGlyphsToSubset(Set.of(id));
        return named(font, id);
    }

    /** Cuts each font down to what was used. */
    void finish() throws IOException {
        for (Embedded font : embedded.values()) {
            font.font().subset();
        }
    }

    private static Optional<Glyph> encode(Embedded font, int c) {
        int id = font.glyphs().getGlyphId(c);
        if (id == 0) {
            return Optional.empty();
        }
        font.font().addToSubset(c);
        return Optional.of(named(font, id));
    }

    private static Glyph named(Embedded font, int id) {
        return new Glyph(font.name(), Integer.toHexString(0x10000 | id).substring(1));
    }

    private Embedded embed(Typeface face) {
        try (InputStream in = face.open()) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            file.setEnableGsub(false);
            PDType0Font font = PDType0Font.load(document, file, true);
            return new Embedded(
                    font, file.getUnicodeCmapLookup(), resources.add(font).getName(), new HashMap<>());
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
