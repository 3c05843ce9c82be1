package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.Walkthroughs;
import descent.picture.lexer.LexerWalkthrough;
import descent.ui.state.ShownStep;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class StrategiesJourneyTest extends Journey {
    @Test
    void aWrongChoiceIsOwnedAndEitherRemedyFindsTheParse() {
        setGrammar("S -> A a\nA -> a | ε\n");
        interact(() -> lookup("#input").queryTextInputControl().setText("a"));
        await(() -> lookup("Wrong choice: step 3").tryQuery().isPresent());
        clickOn("Wrong choice: step 3");
        assertThat(sentence()).contains("a conflict");
        clickOn("Look 2 tokens ahead");
        await(() -> text(".outcome").equals("✓ Accepted"));
        assertThat(lookup("Strong LL(2), but not LL(1).").tryQuery()).isPresent();
        type(KeyCode.RIGHT);
        assertThat(sentence()).startsWith("peek(2) sees $");

        clickOn("#policy").clickOn("Backtracking");
        await(() ->
                window.playback().shownStep().get().flatMap(ShownStep::state).isEmpty());
        type(KeyCode.END);
        assertThat(sentence()).startsWith("The input is accepted after").contains("2 attempts");
    }

    @Test
    void theLexerStepsThroughTheInput() {
        type(KeyCode.F9);
        await(() -> window.playback()
                .walkthrough()
                .filter(LexerWalkthrough.class::isInstance)
                .isPresent());
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN);
        assertThat(Walkthroughs.texts(pane("tokens").picture(), "token")).containsExactly("(", "(", "NUM 3");
    }

    @Test
    void aNearMissIsRunFromTheTestInputs() {
        setGrammar("S -> ( S ) | x\n");
        clickOn("#examples").clickOn("Test inputs…");
        await(() -> lookup("#test-inputs").tryQuery().isPresent());
        write("x x");
        assertThat(text("#test-input-detail")).isEqualTo("No sentence (“x” is doubled): x x");
        type(KeyCode.ENTER);
        await(() -> text(".outcome").startsWith("✗"));
        assertThat(lookup("#input").queryTextInputControl().getText()).isEqualTo("x x");
    }

    @Test
    void testInputsAreCopiedButNotWrittenIntoAnotherProgramsFormat() {
        setGrammar("%token X\n%%\ns : X ;\n");
        await(() -> trace().parser().grammar().start().name().equals("s"));
        clickOn("#examples").clickOn("Test inputs…");
        await(() -> lookup("#test-inputs").tryQuery().isPresent());
        assertThat(lookup("Add to lesson").queryButton().isDisabled()).isTrue();
        clickOn("Copy the list");
        await(() -> Clipboard.getSystemClipboard().getString().startsWith("%accept X\n%reject\n"));
        answer("Close");
    }

    @Test
    void savingAParserThatLosesSentencesSaysSo() {
        setGrammar("S -> A a\nA -> a | ε\n");
        await(() -> trace().parser().grammar().start().name().equals("S"));
        picks.add(folder.resolve("parser.py"));
        clickOn("File").clickOn("Save the parser as code").clickOn("Python…", Motion.HORIZONTAL_FIRST);
        await(() -> lookup(".modal").tryQuery().isPresent());
        assertThat(lookup(".modal .label").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().startsWith("The generated parser rejects “a”"));
        answer("OK");
    }
}
