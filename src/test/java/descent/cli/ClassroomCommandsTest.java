package descent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassroomCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aFolderIsGradedInOrderWhateverIsInIt() throws IOException {
        Path reference = Files.writeString(folder.resolve("reference.grammar"), "S -> a S | b\n");
        Files.writeString(folder.resolve("1.txt"), "S->aS|b");
        Files.write(folder.resolve("2.png"), new byte[] {-119, 0, 0, 0});
        Files.writeString(folder.resolve("3.grammar"), "S -> a S | a | b");
        Files.writeString(folder.resolve(".hidden"), "");
        Shell run =
                Shell.run("compare", reference, folder, "--json", "--length", 7, "--csv", folder.resolve("marks.csv"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()
                        .lines()
                        .map(line -> line.substring(line.indexOf("\"verdict")).replace('"', '\'')))
                .containsExactly(
                        "'verdict':'no-difference-found','ll1':true,'checkedUpTo':7,'covering':24}",
                        "'verdict':'unreadable','ll1':null,'checkedUpTo':null,'remark':'Line 1: The file cannot be read: it is not a text file.'}",
                        "'verdict':'differs','ll1':false,'checkedUpTo':1,'covering':0,'witness':['a'],'acceptedBy':'submission','shortest':true}");
        assertThat(Files.readAllLines(folder.resolve("marks.csv"))).hasSize(4);
    }

    @Test
    void onlyTheKeyOfAWorksheetHasTheAnswers() throws IOException {
        Path grammar = Files.writeString(folder.resolve("g.grammar"), "S -> \"%\" S | ε\n%input %\n");
        assertThat(Shell.run("worksheet", grammar, "--output", folder.resolve("w.pdf"))
                        .status())
                .isZero();
        assertThat(textOf(folder.resolve("w.pdf")))
                .contains("S → % S", "FOLLOW")
                .doesNotContain("{ %, ε }", "match");
        assertThat(textOf(folder.resolve("w-key.pdf"))).contains("{ %, ε }", "match %", "accept");
        Shell.run("worksheet", grammar, "--output", folder.resolve("w.tex"));
        assertThat(folder.resolve("w-key.tex")).content().contains("match \\%");
    }

    private static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
