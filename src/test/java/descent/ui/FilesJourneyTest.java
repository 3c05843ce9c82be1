package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FilesJourneyTest extends Journey {
    @Test
    void unsavedWorkIsAskedAboutThenSavedAndOpenedAgain() throws IOException {
        setGrammar("S → x S | ε\n");
        await(() -> trace().parser().lesson().inputs().isEmpty());
        shortcut(KeyCode.N);
        answer("Cancel");
        assertThat(editor().getText()).isEqualTo("S → x S | ε\n");

        picks.add(folder.resolve("mine"));
        shortcut(KeyCode.N);
        answer("Save");
        String kept = "S → x S | ε\n%input ((3 + 5) * 8)\n";
        Path saved = folder.resolve("mine.grammar");
        await(() -> stage.getTitle().startsWith("untitled"));
        assertThat(Files.readString(saved)).isEqualTo(kept);
        assertThat(settings.recentFiles()).containsExactly(saved);

        picks.add(saved);
        shortcut(KeyCode.O);
        await(() -> stage.getTitle().equals("mine.grammar – Descent"));
        assertThat(editor().getText()).isEqualTo(kept);
        assertThat(editor().isUndoAvailable()).isFalse();
    }

    @Test
    void aFailedSaveSaysSoAndKeepsTheText() {
        setGrammar("S -> x\n");
        picks.add(folder.resolve("missing/mine.grammar"));
        shortcut(KeyCode.S);
        await(() -> lookup("mine.grammar was not saved.").tryQuery().isPresent());
        answer("OK");
        assertThat(editor().getText()).startsWith("S -> x\n");
        assertThat(stage.getTitle()).startsWith("•");
    }

    @Test
    void theStepIsSavedAsAPicture() throws IOException {
        Path picture = folder.resolve("step.png");
        picks.add(picture);
        type(KeyCode.RIGHT);
        shortcut(KeyCode.P);
        await(() -> Files.exists(picture));
        assertThat(Files.readAllBytes(picture)).startsWith(0x89, 'P', 'N', 'G').hasSizeGreaterThan(20_000);
    }

    @Test
    void aFileThatChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("shared.grammar"), "S -> a\n%input a\n");
        picks.add(file);
        shortcut(KeyCode.O);
        await(() -> stage.getTitle().startsWith("shared"));
        setGrammar("S -> mine\n%input a\n");
        Files.writeString(file, "S -> theirs\n");
        shortcut(KeyCode.S);
        await(() -> lookup("shared.grammar has been changed by another program.")
                .tryQuery()
                .isPresent());
        type(KeyCode.ESCAPE);
        assertThat(file).hasContent("S -> theirs\n");
        assertThat(editor().getText()).startsWith("S -> mine");
    }

    @Test
    void aBugIsShownWithItsDetailsAndTheWorkStays() {
        setGrammar("S -> x\n");
        Platform.runLater(() -> window.reportBug(new IllegalStateException("the cause")));
        await(() -> lookup("Copy the details").tryQuery().isPresent());
        clickOn("Copy the details");
        await(() -> Clipboard.getSystemClipboard().getString().contains("IllegalStateException: the cause"));
        answer("Carry on");
        assertThat(editor().getText()).isEqualTo("S -> x\n");
    }
}
