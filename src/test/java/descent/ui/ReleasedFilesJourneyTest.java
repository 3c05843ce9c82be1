package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.drawing.Palette;
import descent.ui.state.Document;
import descent.ui.state.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;

/** The files in {@code released} are as a release saved them. They are never edited: a new format gets a folder of its own. */
class ReleasedFilesJourneyTest extends Journey {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void settingsUnsavedWorkAndAnswersOfFormatOneOpenWhole() throws IOException {
        copyAll(RELEASED.resolve("format-1"));
        restart();

        assertThat(settings.palette().get()).isEqualTo(Palette.DARK);
        assertThat(settings.zoom().getValue()).isEqualTo(110);
        assertThat(settings.recentFiles()).containsExactly(Path.of("week3.grammar"));

        answer("Restore");
        await(() -> !window.session().working().get());
        assertThat(editor().getText()).isEqualTo("S -> ( S ) S | ε");
        assertThat(window.session().input().get()).isEqualTo("(())");
        assertThat(window.document().origin().get())
                .isEqualTo(new Document.Origin("untitled.grammar", Optional.empty(), "S -> a S | b\n\n%input a a b\n"));

        interact(() -> window.session().enter(Mode.REPAIR));
        await(() -> lookup("#attempt").tryQuery().isPresent());
        assertThat(lookup("#attempt").queryAs(TextArea.class).getText()).isEqualTo("1\n1\nS -> ( S ) S | ε\n");
    }

    private void copyAll(Path saved) throws IOException {
        try (Stream<Path> files = Files.walk(saved)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(saved.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
