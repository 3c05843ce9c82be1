package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import descent.notation.BuiltInLessons;
import descent.parser.trace.Outcome;
import descent.picture.Walkthroughs;
import descent.ui.state.Mode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SteppingJourneyTest extends Journey {
    @Test
    void theFirstKeyStepsAndTheRunGoesToItsEndAndBack() {
        type(KeyCode.RIGHT);
        assertThat(text("#counter")).isEqualTo("Step 1 of 52");
        assertThat(Walkthroughs.texts(pane("calls").picture(), "frame"))
                .containsExactly("parse_E() • T …", "parse_input() • E $");
        type(KeyCode.END);
        assertThat(sentence()).endsWith("the input is accepted.");
        type(KeyCode.LEFT);
        assertThat(step()).isEqualTo(51);
        type(KeyCode.HOME);
        assertThat(step()).isZero();
        interact(() -> window.playback().speed().set(16.0));
        type(KeyCode.SPACE);
        await(() -> step() > 3);
        type(KeyCode.SPACE);
        assertThat(window.playback().playing().get()).isFalse();
    }

    @Test
    void aClickOnATokenNodeOrRowGoesToItsStep() {
        clickFigure("tape", "token", 2);
        assertThat(sentence()).startsWith("expect(NUM) finds “3”");
        clickFigure("pda", "row", 8);
        assertThat(step()).isEqualTo(11);
        clickFigure("tree", "node", 1);
        assertThat(step()).isEqualTo(2);
    }

    @Test
    void keysTypeWhileAFieldHasTheFocusAndAnErrorIsAStep() {
        shortcut(KeyCode.I);
        write("3 5").type(KeyCode.LEFT, KeyCode.END);
        await(() -> trace().outcome() == Outcome.REJECTED);
        assertThat(step()).isZero();
        type(KeyCode.TAB);
        assertThat(lookup("#input").queryTextInputControl().getText()).isEqualTo("3 5");
        type(KeyCode.END);
        assertThat(sentence())
                .isEqualTo("Syntax error: expected \"+\", \"*\" or the end of the input, but found NUM “5”.");
    }

    @Test
    void aBrokenGrammarKeepsTheLastRunDimmedUntilItIsUndone() {
        type(KeyCode.END);
        shortcut(KeyCode.G);
        write("\"");
        await(() -> pane("tree").getOpacity() < 1);
        assertThat(text(".problem")).startsWith("Line 1: ");
        assertThat(text("#counter")).isEqualTo("Step 52 of 52");
        shortcut(KeyCode.Z);
        await(() -> pane("tree").getOpacity() == 1);
        assertThat(lookup(".problem").queryAll()).isEmpty();
    }

    @Test
    void theGalleryOpensALessonWithItsInput() {
        shortcut(KeyCode.L);
        await(() -> lookup("#lessons-list").tryQuery().isPresent());
        type(KeyCode.DOWN);
        answer("Open");
        BuiltInLessons.Entry second =
                BuiltInLessons.entry(BuiltInLessons.names().get(1));
        await(() -> lookup("#input")
                .queryTextInputControl()
                .getText()
                .equals(second.lesson().firstInput()));
        assertThat(editor().getText()).isEqualTo(second.text());
    }

    @Test
    void aHiddenPaneComesBack() {
        clickOn("#hide-calls");
        assertThat(lookup("#calls").tryQuery()).isEmpty();
        type(KeyCode.RIGHT);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.DIGIT4);
        assertThat(Walkthroughs.texts(pane("calls").picture(), "frame")).hasSize(2);
    }

    @Test
    void aPastedInputOfAnySizeIsParsedWhole() {
        interact(() -> lookup("#input").queryTextInputControl().setText("1+".repeat(20_000) + "1"));
        await(() -> trace().tokens().size() == 40_002);
        assertThat(Walkthroughs.texts(pane("program").picture(), "token")).startsWith("1", "+", "1");
    }

    @Test
    void noTwoMenuItemsShareAKey() {
        MenuBar bar = lookup(".menu-bar").queryAs(MenuBar.class);
        assertThat(bar.getMenus().stream()
                        .flatMap(SteppingJourneyTest::itemsOf)
                        .map(MenuItem::getAccelerator)
                        .filter(Objects::nonNull))
                .hasSizeGreaterThan(40)
                .doesNotHaveDuplicates();
    }

    private static Stream<MenuItem> itemsOf(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(SteppingJourneyTest::itemsOf)
                : Stream.of(item);
    }

    @Test
    void theArrowsDoNotStepWhileTheyMoveThroughTheMenuBar() {
        type(KeyCode.F10, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.ESCAPE);
        assertThat(step()).isZero();
        type(KeyCode.RIGHT);
        assertThat(step()).isEqualTo(1);
    }

    @Test
    void everyControlHasANameAndStaysInTheWindowAtTheLargestZoom() {
        interact(() -> settings.changeZoom(10));
        for (Mode mode : Mode.values()) {
            interact(() -> window.session().enter(mode));
            await(() -> window.playback().walkthrough().isPresent());
            interact(() -> stage.getScene().snapshot(null));
            assertThat(lookup(".button").queryAllAs(Button.class))
                    .allMatch(button -> !button.getText().isBlank() || button.getAccessibleText() != null);
            for (String part : List.of(".top-bar", ".desk")) {
                Bounds bounds =
                        lookup(part).query().localToScene(lookup(part).query().getLayoutBounds());
                assertThat(bounds.getMinX()).as(mode + part).isZero();
                assertThat(bounds.getMaxX())
                        .isLessThanOrEqualTo(stage.getScene().getWidth());
            }
        }
    }
}
