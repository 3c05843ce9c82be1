package descent.picture.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The advances of a proportional face, in thousandths of an em, from the tables of its TrueType file. The window needs them for
 * its first frame, which should not wait for a font library to load.
 */
final class FontWidths {
    /** The first character of the scripts that the fonts lack. */
    static final int END = 0x2E80;

    /** Of a glyph that some other font will have to supply. */
    private static final short UNKNOWN = 840;

    private static final AtomicReferenceArray<@Nullable FontWidths> READ =
            new AtomicReferenceArray<>(Typeface.values().length);

    /** Arabic's letters stand here again in each of their forms: alone, final, and if they join on, initial and medial. */
    private static final int FORMS = 0xFE80;

    private static final int FORMS_END = 0xFEF5;

    private final short[] advances = new short[FORMS_END];

    private FontWidths(ByteBuffer font) {
        Arrays.fill(advances, UNKNOWN);
        double unitsPerEm = font.getChar(table(font, "head") + 18);
        int lastMetric = font.getChar(table(font, "hhea") + 34) - 1;
        int metrics = table(font, "hmtx");
        int ranges = characterRanges(font);
        for (int i = 0; i < font.getInt(ranges + 12); i++) {
            int range = ranges + 16 + 12 * i;
            int first = font.getInt(range);
            for (int c = first; c <= font.getInt(range + 4) && c < FORMS_END; c++) {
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

    /** Of an Arabic letter that another follows. */
    int joinedAdvance(int letter) {
        return advances[Joining.MEDIAL.getOrDefault(letter, letter)];
    }

    /** Built when Arabic is first measured. */
    private static final class Joining {
        static final Map<Integer, Integer> MEDIAL = IntStream.range(FORMS + 3, FORMS_END)
                .filter(form -> letter(form) == letter(form - 3))
                .boxed()
                .collect(Collectors.toMap(Joining::letter, form -> form));

        private static int letter(int form) {
            return Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC)
                    .charAt(0);
        }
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
