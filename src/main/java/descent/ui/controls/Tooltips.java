package descent.ui.controls;

import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;

/** Tooltips that are made when the pointer first comes. Each has a window and a scene, and most are never seen. */
public final class Tooltips {
    private static final String TEXT = "descent.tooltip";

    private Tooltips() {}

    /** An empty text takes it away. */
    public static void set(Control control, String text) {
        control.setAccessibleHelp(text);
        if (control.getProperties().put(TEXT, text) == null) {
            control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> make(control));
        } else if (control.getTooltip() != null || control.isHover()) {
            make(control);
        }
    }

    private static void make(Control control) {
        String text = String.valueOf(control.getProperties().get(TEXT));
        if (control.getTooltip() == null || !control.getTooltip().getText().equals(text)) {
            control.setTooltip(text.isEmpty() ? null : new Tooltip(text));
        }
    }
}
