package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Conventions;
import descent.parser.trace.Outcome;
import descent.picture.Walkthroughs;
import descent.ui.panes.ViewPane;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PresentingJourneyTest extends Journey {
    @Test
    void aClickerStepsAndBlanksAndTheClassAsksWhatIf() {
        type(KeyCode.F5);
        assertThat(lookup("#editor").tryQuery()).isEmpty();
        type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP);
        assertThat(step()).isEqualTo(1);
        Parent screen = lookup(".presentation").queryParent();
        assertThat(screen.lookupAll(".view-pane"))
                .extracting(Node::getId)
                .containsExactlyInAnyOrder("tape", "grammar", "tree", "calls", "sentence");
        assertThat(screen.lookupAll(".view-pane").stream()
                        .flatMap(pane -> Walkthroughs.glyphs(((ViewPane) pane).picture()).stream()))
                .allMatch(text -> text.size() >= screen.getLayoutBounds().getHeight() / 45 - 1e-9);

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
