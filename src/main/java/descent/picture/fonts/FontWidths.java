package descent.picture.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The advances of a proportional face, in thousandths of an em, from the tables of its TrueType file. The window needs them for
 * its first frame, which should not wait for a font library to load.
 */
final class FontWidths {
    /** The first character that is not looked up. */
    static final int END = 0x2E80;

    /** Of a glyph that some other font will have to supply. */
    private static final short UNKNOWN = 840;

    private static final AtomicReferenceArray<@Nullable FontWidths> READ =
            new AtomicReferenceArray<>(Typeface.values().length);

    private final short[] advances = new short[END];

    private FontWidths(ByteBuffer font) {
        Arrays.fill(advances, UNKNOWN);
        double unitsPerEm = font.getChar(table(font, "head") + 18);
        int lastMetric = font.getChar(table(font, "hhea") + 34) - 1;
        int metrics = table(font, "hmtx");
        int ranges = characterRanges(font);
        for (int i = 0; i < font.getInt(ranges + 12); i++) {
            int range = ranges + 16 + 12 * i;
            int first = font.getInt(range);
            for (int c = first; c <= font.getInt(range + 4) && c < END; c++) {
                int glyph = Math.min(lastMetric, font.getInt(range + 8) + c - first);
                advances[c] = (short) Math.round(font.getChar(metrics + 4 * glyph) * 1000 / unitsPerEm);
            }
        }
    }

    @SuppressWarnings("EnumOrdinal") // This runs for every character that is measured.
    static FontWidths of(Typeface face) {
        FontWidths known = READ.get(face.ordinal());
        if (known != null) {
            return known;
        }
        try (InputStream in = face.open()) {
            FontWidths read = new FontWidths(ByteBuffer.wrap(in.readAllBytes()));
            READ.set(face.ordinal(), read);
            return read;
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    int advance(int c) {
        return advances[c];
    }

    private static int table(ByteBuffer font, String name) {
        int tag = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        int entry = 12;
        while (font.getInt(entry) != tag) {
            entry += 16;
        }
        return font.getInt(entry + 8);
    }

    /** The character map of format 12, which every shipped font has. */
    private static int characterRanges(ByteBuffer font) {
        int maps = table(font, "cmap");
        int entry = maps + 4;
        while (font.getChar(maps + font.getInt(entry + 4)) != 12) {
            entry += 8;
        }
        return maps + font.getInt(entry + 4);
    }
}
