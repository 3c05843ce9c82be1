package descent.export.formats;

import descent.picture.drawing.ReadingOrder;
import descent.picture.fonts.Typeface;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Map;

/** The shipped fonts, for Java 2D. */
final class AwtFonts {
    private final Map<Typeface, Font> loaded = new EnumMap<>(Typeface.class);

    /** The system's own fonts stand in where the shipped one lacks a glyph. */
    Font covering(String text, Typeface face, double size) {
        Font font = shipped(face);
        if (font.canDisplayUpTo(text) >= 0) {
            font = new Font(
                    face.isMono() ? Font.MONOSPACED : Font.SANS_SERIF, face.isBold() ? Font.BOLD : Font.PLAIN, 1);
        }
        // A line of symbols runs from the left, whatever script it starts in.
        return ReadingOrder.hasRightToLeft(text)
                ? font.deriveFont(Map.of(
                        TextAttribute.SIZE, (float) size, TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR))
                : font.deriveFont((float) size);
    }

    Font shipped(Typeface face) {
        return loaded.computeIfAbsent(face, AwtFonts::load);
    }

    private static Font load(Typeface face) {
        try (InputStream in = face.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException problem) {
            throw new IllegalStateException("The font " + face.family() + " cannot be loaded", problem);
        }
    }
}
