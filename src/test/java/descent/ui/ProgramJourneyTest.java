package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.Walkthroughs;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ProgramJourneyTest extends Journey {
    private static final String RULES = """
            block -> block stmt | stmt
            stmt  -> KW_SHOW sum ; | var_name = sum ;
            sum   -> sum + int_value | int_value
            """;

    @Test
    void aDroppedProgramRunsAfterOneClickThatOneUndoTakesBack() throws IOException {
        Path grammar = Files.writeString(folder.resolve("rules.txt"), RULES);
        Path program = Files.writeString(folder.resolve("demo.txt"), "/* two sums */\ntotal = 1 + 2;\nshow 3;\n");
        interact(() -> window.drop().take(List.of(program, grammar)));
        await(() -> lookup("#fit").query().isVisible());
        assertThat(editor().getText()).isEqualTo(RULES);
        assertThat(lookup(".fit-line").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("%strategy adaptive")
                .anyMatch(line -> line.startsWith("%skip"))
                .anyMatch(line -> line.startsWith("%token var_name"));
        clickOn("#fit-the-tokens-to-the-input");
        await(() -> text(".outcome").equals("✓ Accepted"));
        assertThat(lookup("#fit").query().isVisible()).isFalse();
        type(KeyCode.RIGHT);
        assertThat(sentence()).startsWith("parse_input() calls parse_block()");
        shortcut(KeyCode.Z);
        await(() -> lookup("#fit").query().isVisible());
        assertThat(editor().getText()).isEqualTo(RULES);
    }

    @Test
    void leftRecursionPilesUpUntilOneClickSwitches() {
        setGrammar("E -> E - num | num\n");
        interact(() -> lookup("#input").queryTextInputControl().setText("3 - 2"));
        await(() -> lookup("Parse adaptively").tryQuery().isPresent());
        assertThat(text(".outcome")).isEqualTo("✗ Never ends");
        clickOn("Parse adaptively");
        await(() -> text(".outcome").equals("✓ Accepted"));
        assertThat(text("#policy")).isEqualTo("Adaptive");
        assertThat(editor().getText()).isEqualTo("E -> E - num | num\n");
        assertThat(lookup("The adaptive parser runs it as written.").tryQuery()).isPresent();
    }

    @Test
    void aProgramGetsItsOwnPaneWhereItsMistakeIsMarkedAndMended() {
        setGrammar("P -> id = num ; P | ε\n");
        interact(() -> lookup("#input").queryTextInputControl().setText("a = 1;\n  b = 2\n  c = 3;"));
        await(() -> text(".outcome").equals("✗ Rejected, line 3"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H);
        assertThat(lookup(".outcome").query().isVisible()).isFalse();

        type(KeyCode.END);
        assertThat(text(".outcome")).isEqualTo("✗ Rejected, line 3");
        assertThat(Walkthroughs.glyphs(pane("program").picture()))
                .filteredOn(glyphs -> glyphs.ink() == Ink.ERROR)
                .extracting(Shape.Glyphs::text)
                .containsExactly("c");

        shortcut(KeyCode.I);
        write(";").type(KeyCode.ENTER, KeyCode.ESCAPE);
        await(() -> text(".outcome").equals("✓ Accepted"));
        assertThat(window.session().input().get()).isEqualTo("a = 1;\n  b = 2\n  ;\n  c = 3;");

        clickFigure("tree", "handle", 5);
        assertThat(Walkthroughs.texts(pane("tree").picture(), "triangle")).containsExactly("b = 2 ; c = 3;");
        double width = pane("tree").getWidth();
        shortcut(KeyCode.M);
        await(() -> pane("tree").getWidth() > 1.4 * width);
        type(KeyCode.ESCAPE);
        assertThat(lookup("#editor").tryQuery()).isPresent();
    }

    @Test
    void theAdaptiveStrategyIsSavedWithTheGrammar() throws IOException {
        Path file = Files.writeString(folder.resolve("sums.grammar"), "E -> E - num | num\n%input 3 - 2\n");
        interact(() -> window.drop().take(List.of(file)));
        await(() -> lookup("Parse adaptively").tryQuery().isPresent());
        clickOn("Parse adaptively");
        await(() -> text(".outcome").equals("✓ Accepted"));
        shortcut(KeyCode.S);
        await(() -> editor().getText().contains("%strategy adaptive"));
        assertThat(file).content().contains("%strategy adaptive");
    }
}
