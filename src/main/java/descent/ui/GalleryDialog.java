package descent.ui;

import descent.grammar.Lesson;
import descent.notation.Gallery;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The built-in lessons: a list, and a look at the one selected. */
final class GalleryDialog extends Dialog<Gallery.Entry> {
    private final VBox preview = new VBox();

    GalleryDialog(String currentName) {
        List<Gallery.Entry> entries = Gallery.entries();
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(
                entries.stream().map(entry -> entry.lesson().title()).toList()));
        list.setId("lessons-list");
        list.setAccessibleText("Lessons");
        list.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, was, now) -> preview(entries.get(Math.max(0, now.intValue()))));
        list.getSelectionModel().select(Math.max(0, Gallery.names().indexOf(currentName)));
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 5));
        preview.getStyleClass().add("preview");
        ScrollPane scroll = new ScrollPane(preview);
        scroll.setFitToWidth(true);
        HBox.setHgrow(scroll, Priority.ALWAYS);
        HBox content = new HBox(list, scroll);
        content.getStyleClass().add("gallery");

        ButtonType open = new ButtonType("Open lesson", ButtonBar.ButtonData.OK_DONE);
        setTitle("Lessons");
        setResizable(true);
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(open, ButtonType.CANCEL);
        Supplier<Gallery.Entry> selected =
                () -> entries.get(Math.max(0, list.getSelectionModel().getSelectedIndex()));
        setResultConverter(button -> open.equals(button) ? selected.get() : null);
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                setResult(selected.get());
            }
        });
        // A list keeps Enter and Escape for editing its cells, so the dialog's buttons would never hear them.
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                ((Button) getDialogPane().lookupButton(event.getCode() == KeyCode.ENTER ? open : ButtonType.CANCEL))
                        .fire();
                event.consume();
            }
        });
        setOnShown(event -> Platform.runLater(list::requestFocus));
    }

    private void preview(Gallery.Entry entry) {
        Lesson lesson = entry.lesson();
        String rules = entry.text()
                .lines()
                .takeWhile(line -> !line.startsWith("%"))
                .collect(Collectors.joining("\n"))
                .strip();
        String inputs = lesson.inputs().stream()
                .map(input ->
                        input.isEmpty() ? "(the empty input)" : input.strip().replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"));
        preview.getChildren()
                .setAll(
                        label(lesson.title(), "headline"),
                        label(lesson.note(), "note"),
                        label(rules, "listing"),
                        label("Inputs", "detail"),
                        label(inputs, "listing"));
    }

    private static Label label(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }
}
