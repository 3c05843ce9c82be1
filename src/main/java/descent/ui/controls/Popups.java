package descent.ui.controls;

import javafx.scene.control.Tooltip;
import javafx.stage.Stage;
import javafx.stage.Window;

/** An open menu or drop-down list needs the arrow keys, Enter and Esc for itself. */
public final class Popups {
    private Popups() {}

    public static boolean areOpen() {
        return Window.getWindows().stream().anyMatch(window -> !(window instanceof Stage || window instanceof Tooltip));
    }
}
