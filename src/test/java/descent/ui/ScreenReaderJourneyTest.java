package descent.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ScreenReaderJourneyTest extends Journey {
    @Test
    void stepsAreSpokenPanesHaveWordsAndTheGrammarCanBeReadAndEdited() {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.U);
        push(KeyCode.RIGHT);
        Node first = focused();
        assertThat(spoken(first)).isEqualTo(sentence() + " Step 1 of 52.");
        push(KeyCode.RIGHT);
        assertThat(focused()).isNotSameAs(first);
        assertThat(spoken(focused())).startsWith("parse_E() calls parse_T()");

        assertThat(spoken(pane("tree"))).isEqualTo("Parse tree");
        assertThat(pane("tree").queryAccessibleAttribute(AccessibleAttribute.HELP))
                .isEqualTo("Level 1: E has T\nLevel 2: T has F (still to come)");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.X);
        assertThat(spoken(focused())).startsWith("Sentence\nparse_E() calls").contains("Call stack\n", "PDA\n");
        push(KeyCode.ESCAPE);

        assertThat(spoken(lookup("#input").query())).isEqualTo("((3 + 5) * 8)");
        shortcut(KeyCode.G);
        TextArea plain = (TextArea) focused();
        String before = window.document().text().getValue();
        assertThat(spoken(plain)).isEqualTo(before);
        write("S -> E\n", 0);
        assertThat(window.document().text().getValue()).isEqualTo("S -> E\n" + before);
        await(() -> !window.session().working().get());
        assertThat(focused()).isSameAs(plain);
        shortcut(KeyCode.R);
        assertThat(plain.getText()).startsWith("S -> E\n→E");
        shortcut(KeyCode.Z);
        assertThat(plain.getText())
                .isEqualTo("S -> E\n" + before)
                .isEqualTo(window.document().text().getValue());
    }

    private Node focused() {
        return stage.getScene().getFocusOwner();
    }

    private static String spoken(Node node) {
        return (String) node.queryAccessibleAttribute(AccessibleAttribute.TEXT);
    }
}
