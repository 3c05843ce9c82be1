package descent.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import descent.ui.state.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnsavedWorkTest {
    private static final UnsavedWork.Work WORK = new UnsavedWork.Work(
            new Document.Origin("mine.grammar", Optional.empty(), "S -> a\n"), "S → a S | ε\n  // not saved\n", "a a");

    @TempDir
    Path folder;

    /** Keeps the work, says so, and waits to be killed. */
    public static final class Victim {
        public static void main(String[] args) throws IOException {
            try (UnsavedWork unsavedWork = new UnsavedWork(Path.of(args[0]))) {
                unsavedWork.keep(WORK);
                System.out.println("kept");
                System.out.println(System.in.read());
            }
        }

        private Victim() {}
    }

    @Test
    void workIsOfferedOnceItsProcessIsKilledAndNotBefore() throws Exception {
        Process victim = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        folder.toString())
                .start();
        try (UnsavedWork second = new UnsavedWork(folder)) {
            assertThat(victim.inputReader().readLine()).isEqualTo("kept");
            second.keep(new UnsavedWork.Work(WORK.origin(), "another copy's work", ""));
            assertThat(second.abandoned()).isEmpty();
            victim.destroyForcibly().waitFor();
            assertThat(second.abandoned()).map(UnsavedWork.Found::work).containsExactly(WORK);
            second.discard(second.abandoned().get(0));
            assertThat(second.abandoned()).isEmpty();
        } finally {
            victim.destroyForcibly();
        }
    }

    @Test
    void formatOneOpensWholeAndOthersAreLeftAlone() throws IOException {
        Files.writeString(
                folder.resolve("a.unsaved"),
                "format=1\nname=g.grammar\nfile=/x/g.grammar\nsaved=S -> a\ntext=S -> \\u03b5\\n\ninput=b\n");
        Files.writeString(folder.resolve("b.unsaved"), "format=2\ntext=later\n");
        Files.writeString(folder.resolve("c.unsaved"), "text=\\uZZ");
        try (UnsavedWork unsavedWork = new UnsavedWork(folder)) {
            assertThat(unsavedWork.abandoned())
                    .map(UnsavedWork.Found::work)
                    .containsExactly(new UnsavedWork.Work(
                            new Document.Origin("g.grammar", Optional.of(Path.of("/x/g.grammar")), "S -> a"),
                            "S -> ε\n",
                            "b"));
        }
        assertThat(folder.toFile().list()).hasSize(3);
    }
}
