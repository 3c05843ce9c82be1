package descent.ui.editor;

import descent.notation.editing.TextDifference;
import descent.source.QuickFix;
import descent.source.Span;
import descent.ui.state.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javafx.beans.value.ObservableBooleanValue;

/** The text area in which the grammar is typed. It always holds the whole text, whatever is folded away. */
public final class GrammarEditor extends SourceEditor {
    final LitMarks lit = new LitMarks(this);
    final LessonFolding folding = new LessonFolding(this);

    private final Document document;

    public GrammarEditor(Document document, ObservableBooleanValue isPlain) {
        super("Grammar", isPlain);
        this.document = document;
        folding.install();
        plainTextChanges().subscribe(change -> {
            String text = getText();
            folding.follow(text);
            document.edit(text);
        });
        document.onLoad(this::load);
        isPlain.addListener((property, was, now) -> folding.hideAll());
    }

    /** Types for the user, as one step of undo. */
    public void type(String text) {
        asOneEdit(() -> replaceSelection(text));
        requestFocus();
    }

    /** Only what differs is replaced, and the caret goes there. If all lesson lines were folded, so are the new ones. */
    void replaceAll(String text) {
        boolean wasFolded = folding.hidesAll();
        moveTo(replaceDifference(text).start());
        if (wasFolded) {
            folding.hideAll();
        }
        requestFollowCaret();
    }

    /** The same, for a change that is not about the place where the user is: the caret and the view stay. */
    void replaceInPlace(String text) {
        boolean wasFolded = folding.hidesAll();
        TextDifference difference = TextDifference.between(getText(), text);
        int caret = getCaretPosition();
        replaceDifference(text);
        moveTo(caret > difference.removed().end() ? caret + difference.shift() : Math.min(caret, getLength()));
        if (wasFolded) {
            folding.hideAll();
        }
    }

    /** Makes the changes as one step of undo. The caret stays with the text that it was in. */
    void apply(QuickFix.Edit edit) {
        int caret = getSelection().getStart();
        int moved = caret;
        for (QuickFix.Change change : edit.changes()) {
            Span span = change.span();
            if (span.start() < caret) {
                moved += change.text().length() - (Math.min(caret, span.end()) - span.start());
            }
        }
        double scrolled = getEstimatedScrollY();
        replaceDifference(edit.applyTo(getText()));
        moveTo(moved);
        scrollYToPixel(scrolled);
        requestFollowCaret();
    }

    public void appendLine(String line) {
        String separator = document.text().getValue().endsWith("\n") ? "" : "\n";
        asOneEdit(() -> appendText(separator + line + "\n"));
    }

    void reveal(Span span) {
        Span within = new Span(Math.min(span.start(), getLength()), Math.min(span.end(), getLength()));
        folding.show(within);
        selectRange(within.start(), within.end());
        requestFollowCaret();
        requestFocus();
    }

    Span selected() {
        return new Span(getSelection().getStart(), getSelection().getEnd());
    }

    int lineOf(int offset) {
        return offsetToPosition(offset, Bias.Forward).getMajor();
    }

    /** Gives a line a style class or takes it away, and leaves its others alone. */
    void styleLine(int line, String styleClass, boolean isWanted) {
        Collection<String> old = getParagraph(line).getParagraphStyle();
        if (old.contains(styleClass) != isWanted) {
            List<String> styles = new ArrayList<>(old);
            if (!styles.remove(styleClass)) {
                styles.add(styleClass);
            }
            setParagraphStyle(line, List.copyOf(styles));
        }
    }

    private void load(String text) {
        replaceText(text);
        // The same text again counts as no change, but has lost its styles.
        folding.follow(text);
        getUndoManager().forgetHistory();
        moveTo(0);
        folding.hideAll();
        showParagraphAtTop(0);
    }
}
