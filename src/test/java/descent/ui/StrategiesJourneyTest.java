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
        clickOn("Try LL(2)");
        await(() -> text(".outcome").equals("✓ Accepted"));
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
}
