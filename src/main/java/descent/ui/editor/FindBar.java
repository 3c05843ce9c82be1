package descent.ui.editor;

import descent.notation.editing.TextSearch;
import descent.source.BinarySearch;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.Span;
import descent.ui.controls.Action;
import descent.ui.controls.TextAreas;
import descent.ui.controls.Tooltips;
import descent.ui.state.Document;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace, over the editor. The current match is the editor's selection. */
public final class FindBar extends VBox {
    public final Action find;
    public final Action replace;
    public final Action next;
    public final Action previous;

    private final GrammarEditor editor;
    private final Runnable showPane;
    private final TextField wanted = field("find", "Find");
    private final TextField replacement = field("replacement", "Replace with");
    private final ToggleButton matchesCase = option("Aa", "Tell capitals from small letters  (Alt+C)");
    private final ToggleButton wholeNames = option("Name", "Find whole names only  (Alt+N)");
    private final Label count = new Label();
    private final HBox replaceRow;
    private final ObjectProperty<List<Span>> matches = new SimpleObjectProperty<>(List.of());

    /** After a replacement, Undo means that and not the typing in a field. */
    private boolean hasReplaced;

    FindBar(GrammarEditor editor, Document document, Runnable showPane) {
        this.editor = editor;
        this.showPane = showPane;
        find = Action.of("Find…", "Shortcut+F", () -> open(false));

        replace = Action.of("Replace…", "Ctrl+H", () -> open(true));
        next = Action.of("Find the next", "Alt+Down", () -> step(1));
        previous = Action.of("Find the previous", "Alt+Up", () -> step(-1));
        Action replaceAll = Action.of("Replace all", "Shortcut+Enter", this::replaceAll);
        count.setId("match-count");
        count.getStyleClass().add("detail");
        count.setMinWidth(USE_PREF_SIZE);
        replaceRow = new HBox(
                replacement,
                Action.of("Replace this one", "Enter", this::replaceOne).button("Replace"),
                replaceAll.button("All"));
        getChildren()
                .addAll(
                        new HBox(
                                wanted,
                                count,
                                matchesCase,
                                wholeNames,
                                previous.button(Feather.CHEVRON_UP),
                                next.button(Feather.CHEVRON_DOWN),
                                Action.of("Close the search", "Esc", this::close)
                                        .button(Feather.X)),
                        replaceRow);
        getStyleClass().add("find-bar");
        setVisible(false);
        managedProperty().bind(visibleProperty());
        replaceRow.managedProperty().bind(replaceRow.visibleProperty());

        List.of(wanted.textProperty(), matchesCase.selectedProperty(), wholeNames.selectedProperty())
                .forEach(part -> part.addListener((property, was, now) -> searchFromHere()));
        List.of(wanted, replacement)
                .forEach(field -> field.textProperty().addListener((property, was, now) -> hasReplaced = false));
        document.text().addListener((property, was, now) -> search());
        document.onLoad(text -> hide());
        editor.selectionProperty().addListener((property, was, now) -> showCount());
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    }

    /** Empty while the bar is closed. */
    ObservableValue<List<Span>> matches() {
        return matches;
    }

    private void open(boolean replaces) {
        showPane.run();
        String selected = editor.getSelectedText();
        boolean takesSelection = editor.typing().get() && !selected.isEmpty() && !selected.contains("\n");
        setVisible(true);
        replaceRow.setVisible(replaces);
        if (takesSelection) {
            wanted.setText(selected);
        }
        searchFromHere();
        wanted.requestFocus();
        wanted.selectAll();
    }

    private void close() {
        editor.requestFocus();
        hide();
    }

    private void hide() {
        hasReplaced = false;
        setVisible(false);
        search();
    }

    private void onKey(KeyEvent event) {
        boolean isInField = wanted.isFocused() || replacement.isFocused();
        if (event.getCode() == KeyCode.ESCAPE) {
            close();
        } else if (event.getCode() == KeyCode.Z && event.isShortcutDown() && hasReplaced) {
            if (event.isShiftDown()) {
                editor.redo();
            } else {
                editor.undo();
            }
        } else if (event.getCode() == KeyCode.TAB
                && replaceRow.isVisible()
                && wanted.isFocused()
                && !event.isShiftDown()) {
            replacement.requestFocus();
        } else if (event.getCode() == KeyCode.TAB && replacement.isFocused() && event.isShiftDown()) {
            wanted.requestFocus();
        } else if (event.isAltDown() && (event.getCode() == KeyCode.C || event.getCode() == KeyCode.N)) {
            (event.getCode() == KeyCode.C ? matchesCase : wholeNames).fire();
        } else if (event.getCode() != KeyCode.ENTER || !isInField) {
            return;
        } else if (event.isShortcutDown() && replaceRow.isVisible()) {
            replaceAll();
        } else if (replacement.isFocused() && !event.isShiftDown()) {
            replaceOne();
        } else {
            step(event.isShiftDown() ? -1 : 1);
        }
        event.consume();
    }

    private TextSearch query() {
        return new TextSearch(wanted.getText(), matchesCase.isSelected(), wholeNames.isSelected());
    }

    private void search() {
        matches.set(isVisible() ? query().in(editor.getText()) : List.of());
        showCount();
    }

    private void searchFromHere() {
        search();
        select(firstFrom(editor.selected().start()));
    }

    private void step(int direction) {
        if (!isVisible()) {
            boolean wasTyping = editor.typing().get() && !wanted.getText().isEmpty();
            showPane.run();
            setVisible(true);
            replaceRow.setVisible(false);
            search();
            (wasTyping ? editor : wanted).requestFocus();
        }
        Span here = editor.selected();
        select(direction > 0 ? firstFrom(here.end()) : firstFrom(here.start()) - 1);
    }

    /** A match that is not selected yet is only gone to, so that nothing is replaced unseen. */
    private void replaceOne() {
        Span here = editor.selected();
        if (current() >= 0) {
            hasReplaced = true;
            editor.apply(QuickFix.replacing("Replace", here, replacement.getText()));
            editor.moveTo(here.start() + replacement.getLength());
        }
        step(1);
    }

    private void replaceAll() {
        QuickFix.Edit edit = query().replacingAll(editor.getText(), replacement.getText());
        if (!edit.changes().isEmpty()) {
            hasReplaced = true;
            editor.apply(edit);
            count.setText(Prose.number(edit.changes().size()) + " replaced");
        }
    }

    private int firstFrom(int offset) {
        List<Span> all = matches.get();
        return BinarySearch.first(all.size(), i -> all.get(i).start() >= offset);
    }

    /** The search goes round at either end. */
    private void select(int index) {
        List<Span> all = matches.get();
        if (all.isEmpty()) {
            editor.moveTo(editor.selected().start());
            editor.folding.endPeek();
        } else {
            Span match = all.get(Math.floorMod(index, all.size()));
            editor.folding.peek(match);
            editor.selectRange(match.start(), match.end());
            editor.requestFollowCaret();
        }
    }

    private int current() {
        int index = firstFrom(editor.selected().start());
        return index < matches.get().size() && matches.get().get(index).equals(editor.selected()) ? index : -1;
    }

    private void showCount() {
        String all = Prose.number(matches.get().size());
        if (matches.get().isEmpty()) {
            count.setText(wanted.getText().isEmpty() ? "" : "None");
        } else {
            count.setText(current() < 0 ? all + " found" : Prose.number(current() + 1L) + " of " + all);
        }
    }

    private static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        TextAreas.name(field, prompt);
        field.setPrefColumnCount(4);
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    private static ToggleButton option(String text, String meaning) {
        ToggleButton option = new ToggleButton(text);
        option.setAccessibleText(meaning);
        Tooltips.set(option, meaning);
        option.setMinWidth(USE_PREF_SIZE);
        return option;
    }
}
