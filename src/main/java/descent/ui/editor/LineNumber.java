package descent.ui.editor;

import descent.notation.editing.Folds;
import descent.source.Span;
import descent.ui.controls.Tooltips;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;

/** A line's number. Beside a fold it has a mark, and a click opens the fold. */
final class LineNumber extends Label {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final GrammarEditor editor;
    private final int line;
    private final InvalidationListener updater = changed -> update();
    private final InvalidationListener lighter = changed -> light();

    LineNumber(GrammarEditor editor, int line) {
        this.editor = editor;
        this.line = line;
        setAlignment(Pos.TOP_RIGHT);
        editor.folding.folds().addListener(new WeakInvalidationListener(updater));
        editor.lit.lines().addListener(new WeakInvalidationListener(lighter));
        parentProperty().addListener((property, was, now) -> light());
        addEventHandler(
                MouseEvent.MOUSE_PRESSED,
                event -> fold().ifPresent(run -> {
                    editor.folding.show(run);
                    editor.showParagraphInViewport(editor.lineOf(run.start()));
                    event.consume();
                }));
        update();
    }

    static boolean isWhollyInView(GrammarEditor editor, int line) {
        return editor.lookupAll(".lineno").stream()
                .filter(node -> node instanceof LineNumber number && number.line == line)
                .map(Node::getParent)
                .filter(Node::isVisible)
                .map(box -> editor.sceneToLocal(box.localToScene(box.getLayoutBounds())))
                .anyMatch(bounds -> bounds.getMinY() >= 0 && bounds.getMaxY() <= editor.getHeight());
    }

    /** Its parent is the whole line, which RichTextFX offers no other way to reach. */
    private void light() {
        boolean isLit = editor.lit.lines().getValue().contains(line);
        if (getParent() != null) {
            getParent().pseudoClassStateChanged(LIT, isLit);
        }
    }

    private void update() {
        Optional<Span> fold = fold();
        int digits = String.valueOf(editor.getParagraphs().size()).length();
        String number = String.valueOf(line + 1);
        setText(" ".repeat(Math.max(0, digits - number.length())) + number + (fold.isPresent() ? "▸" : " "));
        getStyleClass().setAll("label", "lineno", fold.isPresent() ? "fold" : "plain");
        Tooltips.set(this, fold.isPresent() ? "Show the lesson's lines that are folded here" : "");
    }

    /** A fold is marked on the line before it, or at the top of the text on the line after. */
    private Optional<Span> fold() {
        Folds folds = editor.folding.folds().getValue();
        if (folds.hidden().isEmpty() || line >= editor.getParagraphs().size()) {
            return Optional.empty();
        }
        int start = editor.getAbsolutePosition(line, 0);
        int end = start + editor.getParagraphLength(line);
        return folds.runs().stream()
                .filter(run -> run.start() == end + 1 || (run.start() == 0 && run.end() + 1 == start))
                .findFirst();
    }
}
