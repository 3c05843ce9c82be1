package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.Walkthroughs;
import descent.picture.lexer.LexerWalkthrough;
import descent.ui.state.ShownStep;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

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
                window.playback().shownStep().get().flatMap(ShownStep::parse).isEmpty());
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
}
