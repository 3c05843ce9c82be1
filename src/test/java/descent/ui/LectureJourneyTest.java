package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Conventions;
import descent.notation.BuiltInLessons;
import descent.parser.trace.Outcome;
import descent.picture.Walkthroughs;
import descent.ui.panes.ViewPane;
import descent.ui.presenting.PresentationScreen;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LectureJourneyTest extends Journey {
    @Test
    void aClickerStepsAndBlanksAndTheClassAsksWhatIf() {
        type(KeyCode.F5);
        assertThat(lookup("#editor").tryQuery()).isEmpty();
        type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP);
        assertThat(step()).isEqualTo(1);
        type(KeyCode.B);
        assertThat(lookup("#blank").query().isVisible()).isTrue();
        type(KeyCode.PAGE_DOWN);
        assertThat(lookup("#blank").query().isVisible()).isFalse();
        assertThat(step()).isEqualTo(1);
        type(KeyCode.S, KeyCode.PAGE_DOWN);
        assertThat(step()).isEqualTo(4);

        write("i3 +").type(KeyCode.ENTER);
        await(() -> trace().tokens().size() == 3);
        type(KeyCode.E);
        assertThat(step()).isEqualTo(trace().length());
        type(KeyCode.N);
        await(() -> trace().outcome() == Outcome.ACCEPTED);
        type(KeyCode.ESCAPE);
        assertThat(lookup("#editor").tryQuery()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"1024, 768", "1920, 1080"})
    void noTextOfAnyLessonIsSmallerThanAFortyFifthOfTheScreen(int width, int height) {
        type(KeyCode.F5);
        PresentationScreen screen = lookup(".presentation").queryAs(PresentationScreen.class);
        interact(() -> {
            screen.setManaged(false);
            screen.resize(width, height);
            for (BuiltInLessons.Entry lesson : BuiltInLessons.entries()) {
                window.playback()
                        .replace(Walkthroughs.of(lesson.text(), lesson.lesson().firstInput()), OptionalInt.of(0));
                for (int layout = 1; screen.choose(layout).isPresent(); layout++) {
                    screen.layout();
                    window.playback()
                            .goTo(window.playback().walkthrough().orElseThrow().length() * layout / 6);
                    assertThat(screen.lookupAll(".view-pane").stream()
                                    .flatMap(pane -> Walkthroughs.glyphs(((ViewPane) pane).picture()).stream()))
                            .isNotEmpty()
                            .allMatch(text -> text.size() >= height / 45.0 - 1e-9);
                }
            }
        });
    }

    @Test
    void runsToARuleByItsName() {
        shortcut(KeyCode.T);
        write("F").type(KeyCode.ENTER);
        await(() -> step() > 0);
        assertThat(sentence()).startsWith("parse_T() calls parse_F()");
    }

    @Test
    void theDialogPreviewsThenWritesAndSaysWhenItCannot() {
        clickOn("#export");
        await(() -> text("#export-summary").equals("52 pages."));
        assertThat(lookup("#page-preview").query().getAccessibleText()).endsWith("accepted.");
        picks.add(folder.resolve("absent/deck.pdf"));
        clickOn("#export-now");
        await(() -> text("#export-summary").endsWith("there is no such file or folder."));
        Path deck = folder.resolve("deck.pdf");
        picks.add(deck);
        clickOn("#export-now");
        await(() -> Files.exists(deck) && lookup(".modal").queryAll().isEmpty());
        assertThat(text("#toast")).isEqualTo("Saved deck.pdf");
    }

    @Test
    void aPaneIsCopiedAsAPictureAndConventionsApplyAtOnce() {
        type(KeyCode.END);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        await(() -> Clipboard.getSystemClipboard().hasImage());
        interact(() -> settings.end.set(Conventions.End.EOF));
        await(() -> sentence().startsWith("expect(EOF)"));
        assertThat(step()).isEqualTo(52);
    }
}
