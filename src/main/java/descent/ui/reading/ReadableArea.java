package descent.ui.reading;

import descent.ui.keys.MacEditingKeys;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import org.fxmisc.richtext.CodeArea;

/** A coloured editor that has a plain stand-in, and the editing keys of its system. */
public abstract class ReadableArea extends CodeArea {
    /** What goes into the window. */
    public final PlainEditor holder;

    protected ReadableArea(String id, String name, ObservableBooleanValue isPlain) {
        setId(id);
        setAccessibleText(name);
        holder = new PlainEditor(this, name, isPlain);
        MacEditingKeys.installOnMac(this);
    }

    /** Whether either of the two has the focus. */
    public final BooleanExpression typing() {
        return holder.focusWithinProperty();
    }

    /** The same, also while the window as a whole has lost it. */
    public final boolean ownsFocus() {
        return holder.getScene() != null && standIn().equals(holder.getScene().getFocusOwner());
    }

    @Override
    public void requestFocus() {
        holder.area().ifPresentOrElse(TextArea::requestFocus, super::requestFocus);
    }

    private Node standIn() {
        return holder.area().<Node>map(area -> area).orElse(this);
    }
}
