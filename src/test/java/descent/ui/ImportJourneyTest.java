package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.ui.files.FileImport;
import descent.ui.files.FileKind;
import descent.ui.files.UnsavedWork;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportJourneyTest extends Journey {
    @Test
    void aDoubtStandsInPlaceOfTheVerdictUntilAClickSettlesIt() {
        setGrammar("One\nS -> a S | b\nTwo\nS -> c\n");
        await(() -> lookup("This may not be read as you meant.").tryQuery().isPresent());
        assertThat(lookup("LL(1).").tryQuery()).isEmpty();
        interact(() -> lookup("Read grammar 2").queryButton().fire());
        await(() -> lookup("LL(1).").tryQuery().isPresent());
        assertThat(editor().getText()).startsWith("%grammar 2\n");
    }

    @Test
    void aPastedGrammarStatesItsGuessesWhichAClickOverridesAndTidyEnds() {
        setGrammar("S->aSb|#");
        await(() -> lookup("#guesses").tryQuery().isPresent());
        assertThat(lookup(".problem").queryAll()).isEmpty();
        clickOn("#guesses");
        await(() -> lookup("Read # as a terminal").tryQuery().isPresent());
        interact(() -> lookup("Read # as a terminal").queryButton().fire());
        await(() -> trace().parser().grammar().terminals().size() == 3);
        assertThat(editor().getText()).isEqualTo("%empty none\nS->aSb|#");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Y);
        await(() -> editor().getText().equals("S -> a S b | \"#\"\n"));
    }

    @Test
    void aToolsFileIsConvertedAndNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("sums.y"), "%%\nsum : NUM | NUM '+' sum ;\n");
        picks.add(file);
        shortcut(KeyCode.O);
        await(() -> editor().getText().equals("sum -> NUM | NUM + sum\n"));
        picks.add(folder.resolve("sums"));
        shortcut(KeyCode.S);
        await(() -> stage.getTitle().startsWith("sums.grammar"));
        assertThat(file).content().startsWith("%%");
    }

    @Test
    void aLegacyFileCanBeReadAnotherWayAndIsNotRecodedUnasked() throws IOException {
        Charset greek = Charset.forName("windows-1253");
        Path file = Files.writeString(folder.resolve("old.txt"), "S -> a S | ε\n", greek);
        picks.add(file);
        shortcut(KeyCode.O);
        await(() -> stage.getTitle().startsWith("old.txt")
                && !window.session().working().get());
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.G);
        await(() -> lookup("Choose another encoding…").tryQuery().isPresent());
        clickOn("Choose another encoding…");
        await(() -> lookup(".modal").tryQuery().isPresent());
        write("1253").type(KeyCode.ENTER);
        await(() -> editor().getText().contains("ε"));
        setGrammar("S -> b\n");
        shortcut(KeyCode.S);
        answer("Cancel");
        assertThat(Files.readString(file, greek)).isEqualTo("S -> a S | ε\n");
    }

    @Test
    void afterSaveAsItIsTheNewFileThatIsReadAnotherWay() throws IOException {
        picks.add(Files.writeString(
                folder.resolve("first.grammar"), "S -> a | ε\n%input a\n", Charset.forName("windows-1253")));
        shortcut(KeyCode.O);
        await(() -> stage.getTitle().startsWith("first")
                && !window.session().working().get());
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.G);
        await(() -> lookup("Choose another encoding…").tryQuery().isPresent());

        picks.add(folder.resolve("second.grammar"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        await(() -> stage.getTitle().startsWith("second"));

        assertThat(lookup("Choose another encoding…").tryQuery()).isEmpty();
        assertThat(encodingQuestion()).isEqualTo("Read second.grammar as");
    }

    @ParameterizedTest
    @CsvSource({"old.txt, S -> a S | ε", "old.y, '%%\ns : \"ε\" ;'"})
    void restoredWorkCanBeReadAnotherWayEvenIfItWasConverted(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text, Charset.forName("windows-1253"));
        try (UnsavedWork earlier = new UnsavedWork(settings.recoveryFolder())) {
            earlier.keep(
                    new UnsavedWork.Work(FileImport.read(file, FileKind.GRAMMAR, Optional.empty()), "S -> b\n", "b"));
        }

        restart();
        answer("Restore");

        assertThat(encodingQuestion()).isEqualTo("Read " + name + " as");
    }

    private String encodingQuestion() {
        clickOn("File").clickOn("Reopen with another encoding…");
        await(() -> lookup(".modal").tryQuery().isPresent());
        return text(".modal-title");
    }

    @Test
    void aGrammarIsSavedForJflapWithItsRenamingsListed() {
        picks.add(folder.resolve("lesson"));
        clickOn("File").clickOn("Save for JFLAP…");
        await(() -> lookup("lesson.jff is saved.").tryQuery().isPresent());
        answer("OK");
        assertThat(folder.resolve("lesson.jff")).content().contains("<right>T+E</right>");
    }
}
