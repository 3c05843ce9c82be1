package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.Walkthrough;
import descent.picture.quiz.QuizWalkthrough;
import descent.picture.quiz.TaskWalkthrough;
import descent.ui.state.Mode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PracticeJourneyTest extends Journey {
    @Test
    void anExportStartsAtTheFirstQuestionAndATaskWithNoStepsHasARange() {
        practise("S -> a S | b\n%input a b", QuizWalkthrough.class, KeyCode.DIGIT1);
        int pages = window.playback().walkthrough().orElseThrow().length() + 1;
        clickOn("#export");
        await(() -> text("#export-summary").equals(pages + " pages."));
        answer("Cancel");

        interact(() -> window.session().enter(Mode.FILL_SETS));
        await(() -> !window.session().working().get());
        clickOn("#export");
        await(() -> lookup("#range").tryQuery().isPresent());
        assertThat(lookup("#range").queryTextInputControl().getText()).isEqualTo("0-0");
    }

    @Test
    void beingTheParserWithAWrongPickAndThenARightOneAlsoWhilePresenting() {
        practise("S -> a S | b\n%input a b", QuizWalkthrough.class, KeyCode.DIGIT1);
        type(KeyCode.DIGIT2);
        assertThat(sentence()).startsWith("✗ Not S → b: its PREDICT set is { b }");
        clickFigure("choices", "note", 1);
        assertThat(sentence()).startsWith("✓ Yes, S → a S");
        type(KeyCode.F5);
        await(() -> lookup(".presentation").tryQuery().isPresent());
        type(KeyCode.DIGIT1);
        assertThat(step()).isEqualTo(4);
        type(KeyCode.PAGE_DOWN);
        assertThat(window.playback()
                        .walkthrough()
                        .orElseThrow()
                        .sentence(step())
                        .plain())
                .startsWith("The answer is S → b");
    }

    @Test
    void theSetsWithAWrongAnswerAHintAndThenARightOneWhichSurviveARestart() {
        practise("S -> a S | ε", TaskWalkthrough.class, KeyCode.DIGIT2);
        assertThat(text("#verdict .headline")).contains("hidden");
        write("y\na\n");
        assertThat(feedback()).contains("ε is missing from FIRST(S)");
        push(KeyCode.SHIFT, KeyCode.F3);
        assertThat(feedback()).contains("Hint 1 of 3").doesNotContain("=");
        type(KeyCode.END).write(", eps\n$\n");
        assertThat(text("#score")).isEqualTo("3 of 3 right");

        closeEverything();
        interact(() -> start(stage));
        waitForTheLesson();
        practise("S->aS|ε", TaskWalkthrough.class, KeyCode.DIGIT2);
        assertThat(text("#score")).isEqualTo("3 of 3 right");
    }

    @Test
    void theTableWithAWrongAnswerAndThenARightOne() {
        practise("S -> a S | ε", TaskWalkthrough.class, KeyCode.DIGIT3);
        write("2\n");
        assertThat(feedback()).contains("S → ε does not belong in M[S, a]");
        eraseText(1).write("aS\n2").type(KeyCode.F3);
        assertThat(text("#score")).isEqualTo("2 of 2 right");
    }

    @Test
    void aRepairThatLosesASentenceAndThenOneThatDoesNot() {
        practise("S -> S a | b", TaskWalkthrough.class, KeyCode.DIGIT4);
        TextArea attempt = lookup("#attempt").queryAs(TextArea.class);
        interact(() -> attempt.setText("S -> b R\nR -> a R | a"));
        type(KeyCode.F3);
        await(() -> feedback().contains("the original derives “b”"));
        interact(() -> attempt.setText("S -> b R\nR -> a R | epsilon"));
        type(KeyCode.F3);
        await(() -> text("#score").equals("Solved"));
        assertThat(editor().getText()).isEqualTo("S -> S a | b");
    }

    @Test
    void aFreshExerciseOpensAndIsRememberedAndItsWorksheetIsSaved() {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        answer("Open");
        await(() -> lookup("#score").tryQuery().isPresent());
        assertThat(editor().getText())
                .isEqualTo(settings.lastExercise().orElseThrow().lesson());
        picks.add(folder.resolve("sheet"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.W);
        answer("Save as PDF…");
        assertThat(folder.resolve("sheet-key.pdf")).exists();
    }

    @Test
    void listedInputsPassOrFailAsTheGrammarIsEdited() {
        setGrammar("S -> a\n%accept a a\n%reject");
        await(() -> lookup("1 of 2 inputs pass:").tryQuery().isPresent());
        setGrammar("S -> a | S a\n%accept a a\n%reject");
        await(() -> lookup("2 of 2 inputs pass:").tryQuery().isPresent());
    }

    private void practise(String grammar, Class<? extends Walkthrough> walkthrough, KeyCode exercise) {
        picks.add(saved(grammar));
        shortcut(KeyCode.O);
        await(() -> editor().getText().equals(grammar));
        push(KeyCode.ALT, exercise);
        await(() ->
                window.playback().walkthrough().filter(walkthrough::isInstance).isPresent());
    }

    private Path saved(String grammar) {
        try {
            return Files.writeString(folder.resolve("g.grammar"), grammar);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private String feedback() {
        return lookup("#feedback .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining(" "));
    }

    @Test
    void anotherInputStartsTheQuizFromItsFirstQuestion() {
        practise("S -> a S | b\n%input b", QuizWalkthrough.class, KeyCode.DIGIT1);
        type(KeyCode.END);
        interact(() -> window.session().typeInput("a a b"));
        await(() -> window.playback().walkthrough().orElseThrow().length() > 6);
        assertThat(step()).isZero();
    }
}
