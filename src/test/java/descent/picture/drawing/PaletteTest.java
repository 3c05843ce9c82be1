package descent.picture.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
    @ParameterizedTest
    @EnumSource
    void everyTextInkReadsOnEveryBackground(Palette palette) {
        for (Ink text : List.of(Ink.TEXT, Ink.MUTED, Ink.KEYWORD, Ink.NONTERMINAL, Ink.TERMINAL, Ink.NOW, Ink.ERROR)) {
            for (Ink background : List.of(
                    Ink.DESK, Ink.PAPER, Ink.NONTERMINAL_FILL, Ink.TERMINAL_FILL, Ink.NOW_FILL, Ink.ERROR_FILL)) {
                double one = luminance(palette.rgb(text)) + 0.05;
                double other = luminance(palette.rgb(background)) + 0.05;
                assertThat(Math.max(one / other, other / one))
                        .as("%s on %s", text, background)
                        .isGreaterThanOrEqualTo(4.5);
            }
        }
    }

    /** Relative luminance, as WCAG defines it. */
    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
