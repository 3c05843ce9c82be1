package descent.picture.fonts;

import java.io.InputStream;
import java.util.Objects;

/**
 * The fonts that ship with Descent, and their widths. Text is measured here and not by a toolkit, so that the window and
 * every export lay it out alike. A user's own symbols are always set in a monospaced face, where the measure is exact.
 */
public enum Typeface {
    SANS("DejaVuSans"),
    SANS_BOLD("DejaVuSans-Bold"),
    SANS_OBLIQUE("DejaVuSans-Oblique"),
    MONO("DejaVuSansMono"),
    MONO_BOLD("DejaVuSansMono-Bold");

    /** The advance of any monospaced glyph, in thousandths of an em. */
    private static final int CELL = 602;

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    public boolean isMono() {
        return this == MONO || this == MONO_BOLD;
    }

    public boolean isBold() {
        return this == SANS_BOLD || this == MONO_BOLD;
    }

    public boolean isOblique() {
        return this == SANS_OBLIQUE;
    }

    public String family() {
        return isMono() ? "DejaVu Sans Mono" : "DejaVu Sans";
    }

    /** The TrueType file. */
    public InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream("/descent/fonts/" + file + ".ttf"));
    }

    public double width(String text, double size) {
        long total = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean joins = isArabic(c) && !isMono() && i + 1 < text.length() && isArabic(text.charAt(i + 1));
            total += joins
                    ? FontWidths.of(this).joinedAdvance(c)
                    : Character.isLowSurrogate(c) ? 0 : advance(text.codePointAt(i));
        }
        return total * size / 1000;
    }

    private int advance(int c) {
        if (c > '~' && takesNoRoom(c)) {
            return 0;
        }
        // East Asian scripts and emoji come from a fallback font, a full em wide.
        if (c >= FontWidths.END) {
            return 1000;
        }
        return isMono() ? CELL : FontWidths.of(this).advance(c);
    }

    private static boolean isArabic(char c) {
        return c >= 0x621 && c <= 0x64A;
    }

    private static boolean takesNoRoom(int c) {
        return Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT;
    }
}
