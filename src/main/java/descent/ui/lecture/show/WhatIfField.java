package descent.ui.lecture.show;

import descent.ui.controls.TextAreas;
import descent.ui.input.InputField;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;

/** Where the speaker types another input for the scene on show. It lies over the foot of the screen while it is in use. */
final class WhatIfField extends TextArea {

    private static final int MOST_ROWS = 6;

    WhatIfField(Consumer<String> onTyped) {
        setId("what-if");
        TextAreas.name(this, "Another input");
        setPromptText("What if the input were…");
        getStyleClass().add("input-field");
        setVisible(false);
        setWrapText(true);
        setMaxHeight(USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
        prefRowCountProperty().bind(textProperty().map(text -> Math.min(MOST_ROWS, text.split("\n", -1).length)));
        textProperty().addListener((property, was, now) -> {
            if (isVisible()) {
                onTyped.accept(now);
            }
        });
    }

    void open(String input) {
        setText(input.length() > InputField.LONGEST_EDITABLE ? "" : input);
        setVisible(true);
        requestFocus();
        selectAll();
    }

    /** Whether that key ends the typing. Shift and Enter start a new line, and a clicker's keys are left to turn the page. */
    boolean endsWith(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            replaceSelection("\n");
            event.consume();
            return false;
        }
        return Set.of(KeyCode.ENTER, KeyCode.ESCAPE, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP)
                .contains(event.getCode());
    }
}
