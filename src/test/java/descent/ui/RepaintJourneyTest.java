package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.drawing.Palette;
import descent.ui.state.Mode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Labeled;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RepaintJourneyTest extends Journey {
    /** A change of theme makes every pane paint all of itself. */
    @Test
    void panesThatRepaintOnlyWhatChangedLookAsIfPaintedWhole() {
        for (int step = 4; step <= 52; step += 12) {
            interact(() -> IntStream.range(0, step() == 0 ? 4 : 12)
                    .forEach(any -> window.playback().forward()));
            assertThat(step()).isEqualTo(step);
            interact(() -> {
                List<int[]> repaired = pixels();
                settings.palette().set(Palette.DARK);
                settings.palette().set(Palette.LIGHT);
                List<int[]> whole = pixels();
                assertThat(IntStream.range(0, whole.size()))
                        .allMatch(i -> Arrays.equals(repaired.get(i), whole.get(i)));
            });
        }
    }

    @Test
    void theEditorLightsAStepsLineAndKeepsItsColoursWhenALessonIsOpenedAgain() {
        interact(() -> window.playback().goTo(3));
        await(() -> editor().lookupAll(".lineno").stream()
                .filter(number -> number.getParent().getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                .map(number -> ((Labeled) number).getText().strip())
                .toList()
                .equals(List.of("3")));
        interact(() -> window.open(Optional.empty()));
        await(() -> editor().getStyleOfChar(0).contains("nonterminal"));
        assertThat(editor().getParagraph(5).getParagraphStyle()).contains("collapse");
    }

    @Test
    void noBoxOfTheEditorRunsOnToTheEndOfItsLine() {
        for (int step = 1; step <= 30; step++) {
            interact(() -> {
                window.playback().forward();
                editor().layout();
                assertThat(editor().lookupAll(".lit"))
                        .allMatch(box -> box.getLayoutBounds().getWidth() < editor().getWidth() / 2);
            });
        }
    }

    @Test
    void otherKeyboardsZoomAndChangeModeWithNoFKey() {
        push(KeyCode.SHORTCUT, KeyCode.PLUS);
        assertThat(settings.zoom().getValue()).isEqualTo(110);
        push(KeyCode.ALT, KeyCode.DIGIT6);
        assertThat(window.session().mode().get()).isEqualTo(Mode.ANALYZE);
    }

    private List<int[]> pixels() {
        return Stream.of("tree", "code", "calls", "pda", "tape", "sentence")
                .map(id -> {
                    WritableImage image =
                            pane(id).getChildrenUnmodifiable().get(0).snapshot(null, null);
                    int width = (int) image.getWidth();
                    int[] pixels = new int[width * (int) image.getHeight()];
                    image.getPixelReader()
                            .getPixels(
                                    0,
                                    0,
                                    width,
                                    (int) image.getHeight(),
                                    PixelFormat.getIntArgbInstance(),
                                    pixels,
                                    0,
                                    width);
                    return pixels;
                })
                .toList();
    }
}
