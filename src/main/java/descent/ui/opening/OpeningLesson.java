package descent.ui.opening;

import descent.grammar.Lesson;
import descent.grammar.ViewKind;
import descent.notation.BuiltInLessons;
import descent.notation.LessonReader;
import descent.parser.ParserDefinition;
import descent.parser.trace.Outcome;
import descent.picture.Walkthrough;
import descent.picture.topics.Topic;
import descent.ui.files.FileImport;
import descent.ui.files.FileKind;
import descent.ui.state.Arrangement;
import descent.ui.state.Mode;
import descent.ui.state.PaneChoices;
import descent.ui.state.PaneLayout;
import descent.ui.state.PaneSlot;
import descent.ui.state.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleObjectProperty;

/** The run that the window will open on. It is read while JavaFX starts, and so uses none of its toolkit. */
public record OpeningLesson(
        Walkthrough walkthrough,
        String input,
        PaneChoices.Plan plan,
        Map<PaneSlot, ViewKind> tabs,
        Map<PaneLayout.Split, List<Double>> shares,
        double zoom,
        boolean mayHaveAdvice) {
    /** There is none for a lecture, another mode than Parse, or a file that cannot be read. The whole window deals with those. */
    public static Optional<OpeningLesson> read(Settings settings, Optional<Path> file) {
        try {
            if (file.filter(path -> FileKind.of(path) != FileKind.GRAMMAR).isPresent()) {
                return Optional.empty();
            }
            String text = file.isPresent()
                    ? FileImport.read(file.get(), FileKind.GRAMMAR, Optional.empty())
                            .text()
                    : BuiltInLessons.text(BuiltInLessons.firstName());
            return LessonReader.read(text)
                    .lesson()
                    .filter(lesson -> Topic.opening(lesson).orElse(Topic.PARSE) == Topic.PARSE)
                    .map(lesson -> of(lesson, settings));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static OpeningLesson of(Lesson lesson, Settings settings) {
        String input = lesson.firstInput();
        Walkthrough walkthrough = Topic.PARSE.walkthrough(
                new ParserDefinition(lesson),
                lesson.policy(),
                input,
                lesson.opening().calls(),
                settings.conventions().getValue());
        PaneChoices choices = new PaneChoices(settings, new SimpleObjectProperty<>(Mode.PARSE));
        choices.suit(Arrangement.suiting(lesson, input));
        PaneChoices.Plan plan = choices.plan().get();
        Map<PaneSlot, ViewKind> tabs = new EnumMap<>(PaneSlot.class);
        for (PaneSlot slot : PaneSlot.values()) {
            lesson.opening().views().stream()
                    .filter(plan.views(slot)::contains)
                    .findFirst()
                    .or(() -> choices.tab(slot))
                    .filter(any -> plan.shows(slot))
                    .ifPresent(view -> tabs.put(slot, view));
        }
        return new OpeningLesson(
                walkthrough,
                input,
                plan,
                tabs,
                plan.layout().splits().collect(Collectors.toMap(split -> split, choices::shares)),
                settings.zoom().getValue() / 100.0,
                !walkthrough.outcome().equals(Optional.of(Outcome.ACCEPTED))
                        && !(input.isBlank() && walkthrough.outcome().equals(Optional.of(Outcome.REJECTED))));
    }

    Set<ViewKind> visibleViews() {
        Set<ViewKind> views = plan.withStrips(tabs.values());
        views.retainAll(walkthrough.kinds());
        return views;
    }
}
