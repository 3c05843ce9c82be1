package descent.ui.editor;

import descent.source.Span;
import descent.ui.state.Document;
import java.util.Arrays;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** The text area in which the grammar is typed. */
public final class GrammarEditor extends CodeArea {
    private final Document document;

    public GrammarEditor(Document document) {
        this.document = document;
        setId("editor");
        setAccessibleText("Grammar");
        setWrapText(true);
        setParagraphGraphicFactory(LineNumberFactory.get(this));
        plainTextChanges().subscribe(change -> document.edit(getText()));
        document.onLoad(this::load);
        // Tab moves on, as from any other control.
        Nodes.addInputMap(this, InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY)));
    }

    /** Types for the user, as one step of undo. */
    public void type(String text) {
        asOneEdit(() -> replaceSelection(text));
        requestFocus();
    }

    /** Only what differs is replaced, and the caret goes there. */
    void replaceAll(String text) {
        String old = getText();
        int start = Math.max(0, Arrays.mismatch(old.toCharArray(), text.toCharArray()));
        int shared = 0;
        while (start + shared < Math.min(old.length(), text.length())
                && old.charAt(old.length() - 1 - shared) == text.charAt(text.length() - 1 - shared)) {
            shared++;
        }
        int end = old.length() - shared;
        String middle = text.substring(start, text.length() - shared);
        asOneEdit(() -> replaceText(start, end, middle));
        moveTo(start);
        requestFollowCaret();
    }

    public void appendLine(String line) {
        String separator = document.text().getValue().endsWith("\n") ? "" : "\n";
        asOneEdit(() -> appendText(separator + line + "\n"));
    }

    void reveal(Span span) {
        selectRange(Math.min(span.start(), getLength()), Math.min(span.end(), getLength()));
        requestFollowCaret();
        requestFocus();
    }

    private void asOneEdit(Runnable edit) {
        getUndoManager().preventMerge();
        edit.run();
        getUndoManager().preventMerge();
    }

    private void load(String text) {
        replaceText(text);
        getUndoManager().forgetHistory();
        moveTo(0);
        showParagraphAtTop(0);
    }
}
