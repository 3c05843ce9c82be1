package descent.ui.reading;

import descent.notation.editing.TextDifference;
import descent.ui.controls.TextAreas;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/**
 * Shows a coloured editor, or else a plain text area with the same text and selection. A screen reader can read only the second.
 * Every change goes through the coloured one, so its commands work on both.
 */
public final class PlainEditor extends StackPane {
    private final CodeArea coloured;
    private final Label label;
    private final Region scrolled;
    private @Nullable TextArea plain;
    private boolean isCopying;

    public PlainEditor(CodeArea coloured, String name, ObservableBooleanValue isWanted) {
        this.coloured = coloured;
        label = new Label(name);
        label.setVisible(false);
        scrolled = new VirtualizedScrollPane<>(coloured);
        coloured.setAccessibleHelp("A screen reader cannot read this editor. Choose View, For a screen reader.");
        setMinSize(0, 0);
        isWanted.addListener((property, was, now) -> choose(now));
        choose(isWanted.get());
    }

    /** The plain area, while that is on show. */
    public Optional<TextArea> area() {
        return Optional.ofNullable(plain).filter(getChildren()::contains);
    }

    private void choose(boolean isPlain) {
        boolean hadFocus = isFocusWithin();
        if (isPlain && plain == null) {
            plain = build();
        }
        getChildren().setAll(isPlain ? List.of(label, Objects.requireNonNull(plain)) : List.of(scrolled));
        copyToPlain();
        if (hadFocus) {
            coloured.requestFocus();
        }
    }

    private TextArea build() {
        TextArea area = new TextArea();
        area.setId("plain-" + coloured.getId());
        area.getStyleClass().add("code");
        area.setWrapText(true);
        // A text area's accessible text would hide its content, so a label names it.
        label.setLabelFor(area);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> TextAreas.leaveOnTab(area, event));
        area.textProperty()
                .addListener((property, was, now) -> copy(() -> {
                    TextDifference difference = TextDifference.between(coloured.getText(), now);
                    coloured.replaceText(
                            difference.removed().start(),
                            difference.removed().end(),
                            difference.inserted().of(now));
                }));
        area.selectionProperty()
                .addListener((property, was, now) -> copy(() -> coloured.selectRange(
                        Math.min(area.getAnchor(), coloured.getLength()),
                        Math.min(area.getCaretPosition(), coloured.getLength()))));
        coloured.plainTextChanges().subscribe(change -> copyToPlain());
        coloured.selectionProperty().addListener((property, was, now) -> copyToPlain());
        // The coloured editor's history has the edits that Descent made too.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                event.consume();
                if (event.isShiftDown() || event.getCode() == KeyCode.Y) {
                    coloured.redo();
                } else {
                    coloured.undo();
                }
            }
        });
        return area;
    }

    private void copyToPlain() {
        area().ifPresent(area -> copy(() -> {
            if (!area.getText().equals(coloured.getText())) {
                area.setText(coloured.getText());
            }
            area.selectRange(coloured.getAnchor(), coloured.getCaretPosition());
        }));
    }

    private void copy(Runnable change) {
        if (!isCopying) {
            isCopying = true;
            try {
                change.run();
            } finally {
                isCopying = false;
            }
        }
    }
}
