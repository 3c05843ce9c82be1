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

    @Test
    void aMistakeIsNamedInItsSampleAndTheBestAttemptIsStillWritten() throws IOException {
        Path out = folder.resolve("out");
        Path bad = file("bad", "show a;\nshow b c;");
        Shell shell = Shell.run("fit", file("g", RULES), file("good", "show a;"), bad, "--output", out);
        assertThat(shell.err()).contains(bad + ":2:8: error: Expected “;”, but found “c”.");
        assertThat(shell.out()).isEmpty();
        assertThat(shell.status()).isOne();
        assertThat(Shell.run("parse", out, "--input", "show z;").status()).isZero();
    }

    @Test
    void aToolsFormatIsConverted() throws IOException {
        Path grammar = file("g.y", "%token SHOW NAME\n%%\ns : SHOW NAME ';' { act(); } ;\n");
        Shell shell = Shell.run("fit", grammar, file("sample", "show a;"));
        assertThat(shell.status()).isZero();
        assertThat(shell.out()).contains("%token SHOW \"show\"").doesNotContain("%%");
    }

    @Test
    void badUsageAndUnreadableFilesExitWithTwo() throws IOException {
        assertThat(Shell.run("fit", file("g", RULES)).status()).isEqualTo(2);
        assertThat(Shell.run("fit", file("g", RULES), folder.resolve("none")).status())
                .isEqualTo(2);
        assertThat(Shell.run("fit", file("empty", ""), file("sample", "a")).status())
                .isEqualTo(2);
    }

    @Test
    void parseOffersItWhereDirectivesAreMissingAndNotForAMistake() throws IOException {
        Path grammar = file("g", "S -> show id ;\n");
        Path sample = file("sample", "show a; /* done */");
        Shell shell = Shell.run("parse", grammar, "--input-file", sample, "--json");
        assertThat(shell.err())
                .contains("The input has comments, which the grammar does not describe. Try 'descent fit " + grammar
                        + " " + sample + "'.");
        assertThat(shell.status()).isOne();
        assertThat(Shell.run("parse", grammar, "--input", "show a a;").err()).doesNotContain("descent fit");
    }
}
