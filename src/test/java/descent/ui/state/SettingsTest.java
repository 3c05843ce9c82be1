package descent.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Conventions;
import descent.picture.drawing.Palette;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void formatOneOpensWholeAndKeepsUnknownKeys() throws IOException {
        Path file = Files.writeString(
                folder.resolve("s"),
                "format=1\ntheme=dark\nreduced-motion=true\npane.code=false\nrecent.0=/a/b.grammar\nlater=kept\nzoom=125\nempty=lambda\nend=eof\nstack-top=left\ncode=lookahead-match\n");
        Settings settings = new Settings(file);
        assertThat(settings.palette().get()).isEqualTo(Palette.DARK);
        assertThat(settings.reducedMotion().get()).isTrue();
        assertThat(new PaneChoices(settings, new SimpleObjectProperty<>(Mode.PARSE))
                        .plan()
                        .get()
                        .shows(PaneSlot.CODE))
                .isFalse();
        assertThat(settings.recentFiles()).containsExactly(Path.of("/a/b.grammar"));
        assertThat(settings.zoom().getValue()).isEqualTo(125);
        assertThat(settings.conventions().getValue())
                .isEqualTo(new Conventions(
                        Conventions.Empty.LAMBDA,
                        Conventions.End.EOF,
                        Conventions.StackTop.LEFT,
                        Conventions.Code.LOOKAHEAD_MATCH,
                        Conventions.Productions.WRITTEN));
        settings.palette().set(Palette.LIGHT);
        assertThat(Files.readString(file)).contains("later=kept", "theme=light");
    }

    @Test
    void recentFilesSurviveARestartNewestFirst() {
        Path file = folder.resolve("new/s");
        Settings settings = new Settings(file);
        settings.remember(folder.resolve("a"));
        settings.remember(folder.resolve("b c"));
        settings.remember(folder.resolve("a"));
        assertThat(new Settings(file).recentFiles()).containsExactly(folder.resolve("a"), folder.resolve("b c"));
    }

    @Test
    void aDamagedFileMeansDefaults() throws IOException {
        assertThat(new Settings(Files.writeString(folder.resolve("s"), "theme=dark\nx=\\uZZ"))
                        .palette()
                        .get())
                .isEqualTo(Palette.LIGHT);
        assertThat(new Settings(Files.writeString(folder.resolve("s"), "theme=plaid"))
                        .palette()
                        .get())
                .isEqualTo(Palette.LIGHT);
    }
}
