package descent.ui;

import javafx.scene.control.Tooltip;
import javafx.stage.Stage;
import javafx.stage.Window;

/** An open menu or drop-down list needs the arrow keys, Enter and Esc for itself. */
final class Popups {
    private Popups() {}

    static boolean areOpen() {
        return Window.getWindows().stream().anyMatch(window -> !(window instanceof Stage || window instanceof Tooltip));
    }
}
