package descent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PowerShell's > changes the encoding of what it is given. */
class OutputOptionTest {
    @ParameterizedTest
    @ValueSource(strings = {"convert", "convert --to jflap", "transform --apply ll1", "generate --language python"})
    void aFileGetsWhatWouldHaveBeenPrinted(String command, @TempDir Path folder) throws IOException {
        Path grammar = Files.writeString(folder.resolve("g.grammar"), "S -> é S | ε\n");
        Path out = folder.resolve("out");
        Shell printed = Shell.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(grammar)).toArray());
        Shell written = Shell.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(grammar, "--output", out))
                .toArray());
        assertThat(written.status()).isZero();
        assertThat(written.out()).isEmpty();
        assertThat(Files.readString(out)).isNotBlank().isEqualTo(printed.out());
    }
}
