package descent.ui.editor;

import descent.notation.editing.TextDifference;
import descent.source.Span;
import descent.ui.reading.ReadableArea;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** What the editors of a grammar and of a lecture have in common. Only one of them is in the window at a time. */
public abstract class SourceEditor extends ReadableArea {
    protected SourceEditor(String name, ObservableBooleanValue isPlain) {
        super("editor", name, isPlain);
        setWrapText(true);
        // Tab moves on, as from any other control.
        Nodes.addInputMap(this, InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY)));
    }

    /** Replaces only what differs, as one step of undo, and says where the new part is. */
    protected final Span replaceDifference(String text) {
        TextDifference difference = TextDifference.between(getText(), text);
        Span removed = difference.removed();
        asOneEdit(() -> replaceText(
                removed.start(), removed.end(), difference.inserted().of(text)));
        return difference.inserted();
    }

    protected final void asOneEdit(Runnable edit) {
        getUndoManager().preventMerge();
        edit.run();
        getUndoManager().preventMerge();
    }
}
