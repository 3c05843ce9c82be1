package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.Walkthroughs;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.transform.TransformWalkthrough;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LabJourneyTest extends Journey {
    private void awaitWalkthrough(Class<?> kind) {
        await(() -> window.playback().walkthrough().filter(kind::isInstance).isPresent());
    }

    @Test
    void aConflictIsExplainedAndItsExampleRunsInTheStepper() {
        setGrammar("S -> i S L | o\nL -> e S | ε\n");
        await(() -> lookup(".problem").tryQuery().isPresent());
        clickOn("Show the conflict");
        awaitWalkthrough(AnalysisWalkthrough.class);
        assertThat(sentence()).startsWith("FIRST against FOLLOW in L, on e");
        clickFigure("conflicts", "note", 1);
        await(() -> sentence().startsWith("peek(1) sees e, which fits both"));
        assertThat(lookup("#input").queryTextInputControl().getText()).isEqualTo("i o e o");
    }

    @Test
    void aClickOnAnElementSaysWhyItIsThere() {
        type(KeyCode.F7);
        awaitWalkthrough(AnalysisWalkthrough.class);
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN);
        clickFigure("sets", "entry", 6);
        assertThat(Walkthroughs.texts(pane("why").picture(), "note"))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("NUM is in FIRST( T )");
    }

    @Test
    void aTransformationIsAppliedAndUndoneInOneStep() {
        String before = editor().getText();
        type(KeyCode.F8);
        awaitWalkthrough(TransformWalkthrough.class);
        clickOn("Apply");
        await(() -> text(".verdict .headline").equals("LL(1)."));
        assertThat(editor().getText()).startsWith("E -> T E'\nE' -> + E | ε\n").contains("%title");
        shortcut(KeyCode.Z);
        assertThat(editor().getText()).isEqualTo(before);
    }

    @Test
    void aWarningOffersItsRepair() {
        setGrammar("S -> S a | b\n");
        await(() -> lookup("Remove left recursion").tryQuery().isPresent());
        clickOn("Remove left recursion");
        await(() -> editor().getText().equals("S -> b S'\nS' -> a S' | ε\n"));
    }
}
