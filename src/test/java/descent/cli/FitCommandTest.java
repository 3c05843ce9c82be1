package descent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    private static final String RULES = "L -> L S | S\nS -> KW_SHOW id ;\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void itPrintsTheGrammarWithLinesAddedAndTheEvidenceApart() throws IOException {
        Path sample = Files.writeString(folder.resolve("sample"), "show a;\n/* é */ show b;", StandardCharsets.UTF_16);
        Shell shell = Shell.run("fit", file("g", RULES), sample);
        assertThat(shell.out())
                .isEqualTo("%strategy adaptive\n%skip /(?s)\\/\\*.*?\\*\\//\n%token KW_SHOW \"show\"\n" + RULES);
        assertThat(shell.err()).contains("Line 2 has the comment “/* é */”.");
        assertThat(shell.status()).isZero();
    }
}
