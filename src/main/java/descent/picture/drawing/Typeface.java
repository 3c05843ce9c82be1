package descent.picture.drawing;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * The fonts that ship with Descent, and their widths. Text is measured here and not by a toolkit, so that the window and
 * every export lay it out alike. A user's own symbols are always set in a monospaced face, where the measure is exact.
 */
public enum Typeface {
    SANS("DejaVuSans"),
    SANS_BOLD("DejaVuSans-Bold"),
    MONO("DejaVuSansMono"),
    MONO_BOLD("DejaVuSansMono-Bold");

    /** Advances in thousandths of an em: of any monospaced glyph, then of DejaVu Sans from the space to the tilde. */
    private static final int CELL = 602;

    private static final int[] PROPORTIONAL = {
        318, 401, 460, 838, 636, 950, 780, 275, 390, 390, 500, 838, 318, 361, 318, 337, 636, 636, 636, 636, 636, 636,
        636, 636, 636, 636, 337, 337, 838, 838, 838, 531, 1000, 684, 686, 698, 770, 632, 575, 775, 752, 295, 295, 656,
        557, 863, 748, 787, 603, 787, 695, 635, 611, 732, 684, 989, 685, 611, 685, 390, 337, 390, 838, 500, 500, 613,
        635, 550, 635, 615, 352, 635, 634, 278, 278, 579, 278, 974, 634, 612, 635, 635, 411, 521, 392, 634, 592, 818,
        592, 592, 525, 636, 337, 636, 838
    };

    private static final int[] MONOSPACED =
            Arrays.stream(PROPORTIONAL).map(any -> CELL).toArray();

    /** About how much wider the bold sans is; it only sets headings. */
    private static final double BOLD_STRETCH = 1.17;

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

    public String family() {
        return isMono() ? "DejaVu Sans Mono" : "DejaVu Sans";
    }

    /** The TrueType file. */
    public InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream("/descent/fonts/" + file + ".ttf"));
    }

    public double width(String text, double size) {
        long total = 0;
        int[] ascii = isMono() ? MONOSPACED : PROPORTIONAL;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            total += c >= ' ' && c <= '~'
                    ? ascii[c - ' ']
                    : Character.isLowSurrogate(c) ? 0 : advance(text.codePointAt(i));
        }
        return total * size / 1000 * (this == SANS_BOLD ? BOLD_STRETCH : 1);
    }

    /** Of a character beyond ASCII. */
    private int advance(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        // East Asian scripts and emoji come from a fallback font, a full em wide.
        if (c >= 0x2E80) {
            return 1000;
        }
        return isMono()
                ? CELL
                : switch (c) {
                    case '“', '”' -> 518;
                    case '…' -> 1000;
                    default -> Character.isLowerCase(c) ? 680 : 840;
                };
    }
}
