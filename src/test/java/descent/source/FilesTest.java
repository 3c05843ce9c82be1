package descent.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndLineEndingsAreUndone(String charset) throws IOException {
        assertThat(TextFile.read(Files.writeString(
                                folder.resolve("f"), "\uFEFFS → ε\r\n| a\r| b", Charset.forName(charset)))
                        .text())
                .isEqualTo("S → ε\n| a\n| b");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old");
        assertThatThrownBy(() -> AtomicWrite.replace(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("f");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        UTF-16LE;     S → a | ε
        UTF-16BE;     S -> a | b
        windows-1252; phrase -> début « fin »
        windows-1251; Выражение -> Слагаемое плюс Выражение | Слагаемое
        windows-1253; S -> a S | ε
            GB18030;      S → a S | ε
        """)
    void anEncodingWithNoMarkIsRecognized(String charset, String text) throws IOException {
        TextFile file = TextFile.read(Files.writeString(folder.resolve("f"), text, Charset.forName(charset)));
        assertThat(file.text()).isEqualTo(text);
        assertThat(file.isGuess()).isEqualTo(!charset.startsWith("UTF"));
    }

    @Test
    void aChosenEncodingOverridesTheGuessAndMustFit() throws IOException {
        Charset greek = Charset.forName("windows-1253");
        Path file = Files.writeString(folder.resolve("f"), "S -> a\n | ε", greek);
        assertThat(TextFile.read(file, Optional.of(greek)).text()).endsWith("ε");
        assertThatThrownBy(() -> TextFile.read(file, Optional.of(StandardCharsets.UTF_8)))
                .hasMessageContaining("line 2 is not UTF-8");
    }
}
