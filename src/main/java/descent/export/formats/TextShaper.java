package descent.export.formats;

import descent.picture.drawing.ReadingOrder;
import descent.picture.fonts.Typeface;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders and joins the letters of scripts in which a glyph does not simply follow from its character. */
final class TextShaper {
    /** Glyphs are shaped at this size, since a small one has its advances rounded. */
    static final float EM = 1000;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** A stretch of one direction, which starts that far from the left. */
    sealed interface Run {}

    /** Glyphs of a shipped font. */
    record Lettered(double left, Typeface face, GlyphVector glyphs) implements Run {}

    /** Glyphs that only the system's fonts have. */
    record Outlined(double left, java.awt.Shape outline) implements Run {}

    private final AwtFonts fonts = new AwtFonts();

    /** From Hebrew to Khmer, and the Arabic forms beyond. */
    static boolean isNeeded(String text) {
        return text.chars().anyMatch(c -> c >= 0x590 && c < 0x1800) || ReadingOrder.hasRightToLeft(text);
    }

    /** From left to right, which is the direction of every line of symbols. */
    List<Run> shape(String text, Typeface wanted) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        Integer[] order = IntStream.range(0, bidi.getRunCount()).boxed().toArray(Integer[]::new);
        byte[] levels = new byte[order.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
        }
        Bidi.reorderVisually(levels, 0, order, 0, order.length);
        List<Run> runs = new ArrayList<>();
        double left = 0;
        for (int i : order) {
            String part = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            boolean isFromRight = bidi.getRunLevel(i) % 2 == 1;
            Optional<Typeface> face = Stream.of(wanted, wanted.isBold() ? Typeface.SANS_BOLD : Typeface.SANS)
                    .filter(shipped -> fonts.shipped(shipped).canDisplayUpTo(part) < 0)
                    .findFirst();
            if (face.isPresent()) {
                GlyphVector glyphs = fonts.shipped(face.get())
                        .deriveFont(EM)
                        .layoutGlyphVector(
                                EXACT,
                                part.toCharArray(),
                                0,
                                part.length(),
                                isFromRight ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
                runs.add(new Lettered(left, face.get(), glyphs));
                left += glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
            } else {
                TextLayout layout = new TextLayout(
                        part,
                        Map.of(
                                TextAttribute.FONT,
                                fonts.covering(part, wanted, EM),
                                TextAttribute.RUN_DIRECTION,
                                isFromRight),
                        EXACT);
                runs.add(new Outlined(left, layout.getOutline(null)));
                left += layout.getAdvance();
            }
        }
        return runs;
    }

    /** One character from the system's fonts, if they have it. */
    static Optional<java.awt.Shape> outline(int c) {
        Font system = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(EM);
        return system.canDisplay(c)
                ? Optional.of(
                        system.createGlyphVector(EXACT, Character.toString(c)).getOutline())
                : Optional.empty();
    }
}
