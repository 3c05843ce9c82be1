package descent.ui;

import descent.grammar.Lesson;
import descent.notation.BuiltInLessons;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.controls.SearchList;
import descent.ui.input.ExamplesButton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The built-in lessons: a list by topic that can be searched, and a look at the one selected. */
final class LessonsDialog extends Modal {
    private final VBox preview = new VBox();
    private final List<BuiltInLessons.Entry> entries = BuiltInLessons.entries();
    private final SearchList<BuiltInLessons.Entry> list;
    private Optional<BuiltInLessons.Entry> chosen = Optional.empty();

    LessonsDialog(String currentName) {
        super("Lessons");
        list = new SearchList<>("Search titles, notes and topics", this::search, clicks -> {
            if (clicks == 2) {
                choose();
            }
        });
        list.setId("lessons-list");
        entries.stream().filter(entry -> entry.name().equals(currentName)).forEach(list::select);
        list.follow(entry -> entry.ifPresentOrElse(this::preview, preview.getChildren()::clear));
        preview.getStyleClass().add("preview");
        ScrollPane scroll = new ScrollPane(preview);
        scroll.setFitToWidth(true);
        HBox.setHgrow(scroll, Priority.ALWAYS);
        HBox content = new HBox(list, scroll);
        content.getStyleClass().add("gallery");
        setCenter(content);
        beside(Labels.wrapping("Type to search. ↑ and ↓ choose.", "detail"));
        button("Cancel", this::close);
        usualButton("Open lesson", this::choose);
        focusOn(list.field);
    }

    Optional<BuiltInLessons.Entry> chosen() {
        return chosen;
    }

    private List<SearchList.Found<BuiltInLessons.Entry>> search(String query) {
        return entries.stream()
                .filter(entry -> entry.matches(query))
                .map(entry ->
                        new SearchList.Found<>(entry.topic(), entry.lesson().title(), entry))
                .toList();
    }

    private void choose() {
        chosen = list.selected();
        if (chosen.isPresent()) {
            close();
        }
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
                                lesson.inputs().stream()
                                        .map(ExamplesButton::summary)
                                        .collect(Collectors.joining("\n")),
                                "listing"));
    }
}
