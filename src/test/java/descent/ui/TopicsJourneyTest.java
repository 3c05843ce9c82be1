package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.notation.BuiltInLessons;
import descent.ui.state.Mode;
import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TopicsJourneyTest extends Journey {
    private void open(String lesson, Mode mode) throws IOException {
        String title = BuiltInLessons.entry(lesson).lesson().title();
        picks.add(Files.writeString(
                folder.resolve(lesson), BuiltInLessons.entry(lesson).text()));
        shortcut(KeyCode.O);
        await(() -> window.session().mode().get() == mode
                && window.playback()
                        .walkthrough()
                        .filter(shown -> shown.parser().lesson().title().equals(title))
                        .isPresent());
    }

    @Test
    void theSwitchKeepsThePlaceAndEachLessonOpensOnItsOwnViews() throws IOException {
        open("table-driven.grammar", Mode.TABLE_DRIVEN);
        interact(() -> window.playback().goTo(11));
        assertThat(sentence()).startsWith("M[T', *] holds");
        clickOn("#variant").clickOn("Recursive descent: a function for each rule");
        await(() -> sentence().startsWith("peek(1) sees \"*\""));

        open("diagrams.grammar", Mode.PARSE);
        assertThat(text("#more-views")).isEqualTo("Diagram");
        push(KeyCode.F5);
        await(() -> lookup(".presentation #diagram").tryQuery().isPresent());
        push(KeyCode.ESCAPE);

        open("token-array.grammar", Mode.TOKEN_ARRAY);
        type(KeyCode.DIGIT0, KeyCode.DIGIT9);
        await(() -> step() == 2);
        assertThat(sentence())
                .isEqualTo(
                        "peek(9) looks past the last token, so it returns the end marker $, and the index stays at 1.");
        clickFigure("choices", "call", 0);
        await(() -> sentence().endsWith("moves the index on to 2."));

        open("brackets.grammar", Mode.PARSE);
        assertThat(text("#more-views")).isEmpty();
        clickOn("#more-views").clickOn("Diagram");
        await(() -> text("#more-views").equals("Diagram"));
        open("json.grammar", Mode.PARSE);
        assertThat(text("#more-views")).isEmpty();
    }
}
