package descent.ui;

import descent.grammar.Lesson;
import descent.lecture.BuiltInLectures;
import descent.notation.BuiltInLessons;
import descent.source.Prose;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.controls.SearchList;
import descent.ui.input.ExamplesButton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The built-in lectures and lessons: a list by topic that can be searched, and a look at the one selected. */
final class LessonsDialog extends Modal {
    private static final String COURSE = "A course in five lectures";

    /** A file that can be opened, and what the gallery says of it. */
    record Entry(
            String name,
            String text,
            boolean isLecture,
            String topic,
            String title,
            String note,
            String listing,
            String inputs,
            Predicate<String> search) {
        static Entry of(BuiltInLessons.Entry entry) {
            Lesson lesson = entry.lesson();
            String rules = entry.text()
                    .lines()
                    .takeWhile(line -> !line.startsWith("%title"))
                    .collect(Collectors.joining("\n"))
                    .strip();
            return new Entry(
                    entry.name(),
                    entry.text(),
                    false,
                    entry.topic(),
                    lesson.title(),
                    lesson.note(),
                    rules,
                    lesson.inputs().stream().map(ExamplesButton::summary).collect(Collectors.joining("\n")),
                    entry::matches);
        }

        static Entry of(BuiltInLectures.Entry entry) {
            List<String> headings = entry.headings();
            return new Entry(
                    entry.name(),
                    entry.text(),
                    true,
                    COURSE,
                    headings.get(0),
                    "A lecture to present, to hand out, or to save and make your own.",
                    String.join("\n", headings.subList(1, headings.size())),
                    "",
                    query -> Prose.hasWords(COURSE + headings, query));
        }
    }

    private final VBox preview = new VBox();
    private final List<Entry> entries = Stream.concat(
                    BuiltInLectures.entries().stream().map(Entry::of),
                    BuiltInLessons.entries().stream().map(Entry::of))
            .toList();
    private final SearchList<Entry> list;
    private Optional<Entry> chosen = Optional.empty();

    LessonsDialog(String currentName) {
        super("Lessons and lectures");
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
        usualButton("Open", this::choose);
        focusOn(list.field);
    }

    Optional<Entry> chosen() {
        return chosen;
    }

    /** The course leads the whole list, but a search is more likely for a lesson. */
    private List<SearchList.Found<Entry>> search(String query) {
        return entries.stream()
                .filter(entry -> entry.search().test(query))
                .sorted(Comparator.comparing(entry -> entry.isLecture() && !query.isEmpty()))
                .map(entry -> new SearchList.Found<>(entry.topic(), entry.title(), entry))
                .toList();
    }

    private void choose() {
        chosen = list.selected();
        if (chosen.isPresent()) {
            close();
        }
    }

    private void preview(Entry entry) {
        preview.getChildren()
                .setAll(
                        Labels.wrapping(entry.title(), "headline"),
                        Labels.wrapping(entry.note(), "note"),
                        Labels.wrapping(entry.listing(), "listing"));
        if (!entry.inputs().isEmpty()) {
            preview.getChildren()
                    .addAll(Labels.wrapping("Inputs", "detail"), Labels.wrapping(entry.inputs(), "listing"));
        }
    }
}
