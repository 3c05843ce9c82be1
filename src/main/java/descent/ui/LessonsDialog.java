package descent.ui;

import descent.grammar.Lesson;
import descent.notation.BuiltInLessons;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.input.InputCard;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The built-in lessons: a list, and a look at the one selected. */
final class LessonsDialog extends Modal {
    private final VBox preview = new VBox();
    private final List<BuiltInLessons.Entry> entries = BuiltInLessons.entries();
    private final ListView<String> list = new ListView<>();
    private Optional<BuiltInLessons.Entry> chosen = Optional.empty();

    LessonsDialog(String currentName) {
        super("Lessons");
        entries.forEach(entry -> list.getItems().add(entry.lesson().title()));
        list.setId("lessons-list");
        list.setAccessibleText("Lessons");
        list.getSelectionModel().selectedIndexProperty().addListener((property, was, now) -> preview(selected()));
        list.getSelectionModel().select(Math.max(0, BuiltInLessons.names().indexOf(currentName)));
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 8));
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                choose();
            }
        });
        preview.getStyleClass().add("preview");
        ScrollPane scroll = new ScrollPane(preview);
        scroll.setFitToWidth(true);
        HBox.setHgrow(scroll, Priority.ALWAYS);
        HBox content = new HBox(list, scroll);
        content.getStyleClass().add("gallery");
        setCenter(content);
        button("Cancel", this::close);
        usualButton("Open lesson", this::choose);
        focusOn(list);
    }

    Optional<BuiltInLessons.Entry> chosen() {
        return chosen;
    }

    private BuiltInLessons.Entry selected() {
        return entries.get(Math.max(0, list.getSelectionModel().getSelectedIndex()));
    }

    private void choose() {
        chosen = Optional.of(selected());
        close();
    }

    private void preview(BuiltInLessons.Entry entry) {
        Lesson lesson = entry.lesson();
        String rules = entry.text()
                .lines()
                .takeWhile(line -> !line.startsWith("%title"))
                .collect(Collectors.joining("\n"))
                .strip();
        preview.getChildren()
                .setAll(
                        Labels.wrapping(lesson.title(), "headline"),
                        Labels.wrapping(lesson.note(), "note"),
                        Labels.wrapping(rules, "listing"),
                        Labels.wrapping("Inputs", "detail"),
                        Labels.wrapping(
                                lesson.inputs().stream().map(InputCard::summary).collect(Collectors.joining("\n")),
                                "listing"));
    }
}
