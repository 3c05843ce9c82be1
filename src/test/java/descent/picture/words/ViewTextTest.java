package descent.picture.words;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Conventions;
import descent.grammar.Lesson;
import descent.grammar.ViewKind;
import descent.notation.LessonReader;
import descent.parser.ParserDefinition;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Viewport;
import descent.picture.topics.Topic;
import java.util.List;
import org.junit.jupiter.api.Test;

class ViewTextTest {
    private final Lesson lesson = LessonReader.read("S -> a S b | c\n").lesson().orElseThrow();
    private final Walkthrough run = Topic.PARSE.walkthrough(
            new ParserDefinition(lesson), lesson.policy(), "a c b", List.of(), Conventions.USUAL);

    @Test
    void aTreeNamesTheChildrenOfEachNode() {
        assertThat(text(ViewKind.TREE, run.length())).isEqualTo("Level 1: S has a, S, b\nLevel 2: S has c");
    }

    @Test
    void aTableNamesEachCellsColumnAndTellsNothingEarly() {
        assertThat(text(ViewKind.PDA, run.length())).contains("Action: S → c");
        assertThat(text(ViewKind.PDA, 2)).contains("Stack: $ S").doesNotContain("S → c");
    }

    @Test
    void codeSaysWhichLineIsCurrent() {
        assertThat(text(ViewKind.CODE, 1).lines().filter(line -> line.contains("(current)")))
                .containsExactly("void parse_S() { (current)");
    }

    @Test
    void everyViewHasWords() {
        assertThat(run.kinds())
                .allSatisfy(kind ->
                        assertThat(text(kind, run.length() - 2)).as("%s", kind).isNotBlank());
    }

    private String text(ViewKind kind, int step) {
        View view = run.view(kind);
        return ViewText.of(view, step, view.draw(step, new Viewport(new Rect(0, 0, 900, 900), 1)));
    }
}
