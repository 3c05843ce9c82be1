package descent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a case file cannot say: line endings, huge inputs, and what is not written. */
class CommandLineTest {
    @TempDir
    Path folder;

    private Path grammar;

    @BeforeEach
    void writeGrammar() throws IOException {
        grammar = Files.writeString(folder.resolve("g.grammar"), "S -> a S | ε\n%input a\n");
    }

    @Test
    void aSyntaxErrorHasItsPlaceInTheInputFile() throws IOException {
        Path inputs = Files.writeString(folder.resolve("inputs"), "a\r\n\r\na @\r\n");
        Shell shell = Shell.run("parse", grammar, "--each-line", inputs);
        assertThat(shell.status()).isEqualTo(1);
        assertThat(shell.out()).isEqualTo("accepted: a\naccepted: \nrejected: a @\n");
        assertThat(shell.err())
                .isEqualTo(
                        inputs
                                + ":3:3: error: expected a or the end of the input, but found “@”, which no token rule matches\n");
    }

    @Test
    void aDeepTreeIsWrittenWithoutRecursion() {
        assertThat(Shell.run("parse", grammar, "--json", "--show", "tree", "--input", "a".repeat(30_000))
                        .out())
                .endsWith("]}".repeat(30_001) + "}\n");
    }

    @Test
    void severalStepsBecomeNumberedFiles() {
        assertThat(Shell.run("export", grammar, "--steps", "2-3", "--output", folder.resolve("s.png"))
                        .status())
                .isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.grammar", "s-001.png", "s-002.png");
    }

    @Test
    void aWindowThatCannotOpenSaysWhy() {
        assertThat(Shell.run().err()).isEqualTo("descent: error: there is no display.\n");
    }
}
