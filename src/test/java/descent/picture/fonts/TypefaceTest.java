package descent.picture.fonts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TypefaceTest {
    @ParameterizedTest
    @EnumSource
    void textIsAsWideAsAFontLibrarySays(Typeface face) throws IOException {
        try (InputStream in = face.open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            for (char c : "Wil 0~éßλЖ₂→“…∈".toCharArray()) {
                double em = (double)
                                font.getAdvanceWidth(font.getUnicodeCmapLookup().getGlyphId(c))
                        / font.getUnitsPerEm();
                assertThat(face.width(String.valueOf(c), 1)).as("%c", c).isCloseTo(em, within(0.001));
            }
        }
    }
}
