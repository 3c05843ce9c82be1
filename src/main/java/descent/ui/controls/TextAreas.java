package descent.ui.controls;

import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Makes a text area or field behave as the other controls do. */
public final class TextAreas {
    private TextAreas() {}

    /** A text area types a plain Tab, and moves on only when Control is held too. */
    public static void leaveOnTab(TextArea area, KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            area.fireEvent(
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
        }
    }

    /** For a screen reader. An accessible text would be read in place of what the control holds. */
    public static void name(TextInputControl control, String name) {
        control.setAccessibleHelp(name);
    }
}
