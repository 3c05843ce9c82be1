package descent.ui;

import descent.source.Span;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** The text area in which the grammar is typed. */
final class GrammarEditor extends CodeArea {
    private final Document document;

    GrammarEditor(Document document) {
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
    void type(String text) {
        asOneEdit(() -> replaceSelection(text));
        requestFocus();
    }

    void replaceAll(String text) {
        asOneEdit(() -> replaceText(text));
        moveTo(0);
        showParagraphAtTop(0);
    }

    void appendLine(String line) {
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
