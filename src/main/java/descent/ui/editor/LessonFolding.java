package descent.ui.editor;

import descent.notation.editing.Folds;
import descent.source.Span;
import java.util.BitSet;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Keeps the lesson's lines out of the editor's view. Nothing hidden can be typed over: the caret passes a fold by, and a
 * selection or a deletion that reaches one opens it.
 */
final class LessonFolding {
    /** RichTextFX gives no height to a line with this class. */
    private static final String HIDDEN = "collapse";

    private final GrammarEditor editor;
    private final ObjectProperty<Folds> folds = new SimpleObjectProperty<>(Folds.none(""));

    /** The folds as they were before a search opened one. */
    private Optional<Folds> beforePeek = Optional.empty();

    private int lastCaret;
    private boolean isScheduled;
    private boolean needsPaint;

    LessonFolding(GrammarEditor editor) {
        this.editor = editor;
    }

    void install() {
        // A line is built anew when it is hidden or shown, so a hidden one can do without its number.
        editor.setParagraphGraphicFactory(line -> isHidden(line) ? null : new LineNumber(editor, line));
        editor.selectionProperty().addListener((property, was, now) -> schedule());
        editor.caretPositionProperty().addListener((property, was, now) -> schedule());
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::guard);
    }

    ObservableValue<Folds> folds() {
        return folds;
    }

    boolean isHidden(int line) {
        return line >= 0
                && line < editor.getParagraphs().size()
                && editor.getParagraph(line).getParagraphStyle().contains(HIDDEN);
    }

    boolean hidesAll() {
        return folds.get().equals(Folds.all(folds.get().text()));
    }

    /** The plain editor shows every line. */
    void hideAll() {
        if (editor.holder.area().isPresent()) {
            showAll();
            return;
        }
        Folds all = Folds.all(editor.getText());
        if (!all.showing(editor.selected()).equals(all)) {
            editor.deselect();
        }
        change(all);
    }

    void showAll() {
        change(Folds.none(editor.getText()));
    }

    void show(Span span) {
        change(folds.get().showing(span));
    }

    /** Shows the span until the next peek, so that a search does not leave open every fold that it passes through. */
    void peek(Span span) {
        Folds before = beforePeek.orElse(folds.get());
        change(before.showing(span));
        beforePeek = Optional.of(before);
    }

    void endPeek() {
        beforePeek.ifPresent(this::change);
    }

    /** The editor is in the middle of its change, so the lines are restyled later. */
    void follow(String text) {
        needsPaint |= !folds.get().hidden().isEmpty();
        beforePeek = Optional.empty();
        folds.set(folds.get().after(text));
        schedule();
    }

    private void change(Folds next) {
        beforePeek = Optional.empty();
        if (needsPaint || !next.equals(folds.get())) {
            folds.set(next);
            paint();
            schedule();
        }
    }

    /** Backspace and Delete would join a line to a hidden one. The first press only shows it. */
    private void guard(KeyEvent event) {
        settle();
        int side = event.getCode() == KeyCode.BACK_SPACE ? -1 : event.getCode() == KeyCode.DELETE ? 1 : 0;
        if (side != 0 && editor.getSelection().getLength() == 0) {
            folds.get().runAt(editor.getCaretPosition() + side).ifPresent(run -> {
                show(run);
                editor.showParagraphInViewport(editor.getCurrentParagraph() + side);
                event.consume();
            });
        }
    }

    private void schedule() {
        if (!isScheduled) {
            isScheduled = true;
            Platform.runLater(() -> {
                isScheduled = false;
                settle();
            });
        }
    }

    private void settle() {
        if (needsPaint) {
            paint();
        }
        Span selected = editor.selected();
        if (selected.start() == selected.end()) {
            folds.get().runAt(selected.start()).ifPresent(this::pass);
        } else if (!folds.get().showing(selected).equals(folds.get())) {
            show(selected);
        }
        lastCaret = editor.getCaretPosition();
    }

    /** The caret goes on the way that it came, or back if the text ends there. */
    private void pass(Span run) {
        boolean hasLineAfter = run.end() < editor.getLength();
        if (hasLineAfter && (run.start() == 0 || lastCaret < run.start())) {
            editor.moveTo(run.end() + 1);
        } else if (run.start() > 0) {
            editor.moveTo(run.start() - 1);
        } else {
            show(run);
        }
        if (editor.typing().get()) {
            editor.requestFollowCaret();
        }
    }

    private void paint() {
        needsPaint = false;
        BitSet hidden = new BitSet();
        folds.get().runs().forEach(run -> hidden.set(editor.lineOf(run.start()), editor.lineOf(run.end()) + 1));
        for (int line = 0; line < editor.getParagraphs().size(); line++) {
            editor.styleLine(line, HIDDEN, hidden.get(line));
        }
    }
}
