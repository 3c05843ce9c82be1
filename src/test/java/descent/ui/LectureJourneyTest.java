package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.lecture.Place;
import descent.lecture.SampleLectures;
import descent.source.PropertiesFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class LectureJourneyTest extends Journey {
    private static final String LECTURE = "# Week\n\n## Run\n<!-- Ask first. -->\n"
            + SampleLectures.scene(SampleLectures.SUMS + "%input 1\n%steps all\n%show tape, sentence")
            + "\n## End\n- done\n";

    private String lectureText() {
        return window.lectures().document.text().getValue();
    }

    private Place projected() {
        return window.lectures().presenter().place().orElseThrow();
    }

    private void awaitPages() {
        await(() ->
                window.lectures().showing().get() && window.lectures().session().isCurrent());
    }

    @Test
    void aSceneIsAddedMovedBrokenRecoveredAndSaved() throws IOException {
        String grammar = window.document().text().getValue();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.ENTER);
        answer("Add");
        awaitPages();
        assertThat(text("#lecture-position")).isEqualTo("Slide 1 of 1, page 1 of 52");

        interact(() -> lookup("#editor")
                .queryAs(CodeArea.class)
                .appendText("## Bad\n" + SampleLectures.scene("S -> a\n%show nonsense")));
        awaitPages();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.DOWN);
        awaitPages();
        assertThat(lectureText()).startsWith("## Bad\n");
        assertThat(text("#lecture-problems .problem")).startsWith("Line 4: Write this line as %show");
        assertThat(text("#lecture-position")).isEqualTo("Slide 2 of 2, page 2 of 53");
        assertThat(window.document().text().getValue()).isEqualTo(grammar);

        String unsaved = lectureText();
        await(() -> {
            try (Stream<Path> copies = Files.walk(folder)) {
                return copies.filter(copy -> copy.toString().endsWith(".unsaved"))
                        .anyMatch(copy -> PropertiesFile.read(copy).get("text").equals(Optional.of(unsaved)));
            }
        });
        restart();
        answer("Restore");
        awaitPages();
        picks.add(folder.resolve("week"));
        shortcut(KeyCode.S);
        assertThat(Files.readString(folder.resolve("week.md"))).isEqualTo(unsaved);
    }

    @Test
    void theShowKeepsItsPlaceThroughWhatIfAndAChangeOfScreens() throws IOException {
        Path file = Files.writeString(folder.resolve("week.md"), LECTURE);
        picks.add(file);
        shortcut(KeyCode.O);
        awaitPages();
        ObservableList<Rectangle2D> screens =
                window.lectures().presenter().screens.all();
        interact(() -> screens.add(new Rectangle2D(1440, 0, 800, 600)));
        type(KeyCode.F5, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
        assertThat(text("#speaker-notes")).isEqualTo("Ask first.");
        assertThat(lookup("#projected").query().getAccessibleText()).startsWith("parse_E() calls parse_T()");
        assertThat(lookup("#coming-page").query().getAccessibleText()).startsWith("expect(num)");

        targetWindow(lookup("#speaker-notes").queryParent()).write("i+").type(KeyCode.ENTER);
        await(() -> projected().live().isPresent());
        type(KeyCode.PAGE_DOWN);
        interact(() -> screens.remove(1));
        await(() -> lookup("#speaker-notes").tryQuery().isEmpty());
        assertThat(projected().page()).isEqualTo(1);
        assertThat(projected().part().scene().orElseThrow().input()).isEqualTo("+");

        type(KeyCode.O, KeyCode.DIGIT3, KeyCode.ENTER);
        await(() -> projected().isLast());
        type(KeyCode.ESCAPE);
        assertThat(text("#lecture-position")).isEqualTo("Slide 3 of 3, page 9 of 9");
        assertThat(lectureText()).isEqualTo(LECTURE);
    }
}
