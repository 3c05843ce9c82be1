package descent.ui;

import descent.parser.Program;
import descent.picture.Conventions;
import descent.picture.ParseStory;
import descent.picture.Story;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;

/** Keeps a run in step with the grammar and the input. While the grammar is broken, the last good run stays. */
final class Session {
    private static final long TYPING_PAUSE_MILLIS = 120;

    private final Document document;
    private final Playback playback;
    private final ObservableValue<Conventions> conventions;
    private final Worker worker;
    private final ReadOnlyStringWrapper input = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Assessment> assessment = new ReadOnlyObjectWrapper<>(Assessment.NONE);
    private final BooleanBinding stale =
            Bindings.createBooleanBinding(() -> assessment.get().program().isEmpty(), assessment);

    /** A newly opened lesson brings its own input, until the user types one. */
    private boolean wantsLessonInput;

    /** The next run starts from its beginning, and not from the step of the run before it. */
    private boolean wantsRewind;

    Session(Document document, Playback playback, ObservableValue<Conventions> conventions, Executor ui) {
        this.conventions = conventions;
        this.document = document;
        this.playback = playback;
        worker = new Worker(ui);
        document.text().addListener((property, was, now) -> refresh(TYPING_PAUSE_MILLIS));
        conventions.addListener((property, was, now) -> refresh(0));
        document.onLoad(text -> {
            playback.clear();
            input.set("");
            wantsLessonInput = true;
            wantsRewind = true;
            refresh(0);
        });
    }

    ReadOnlyStringProperty input() {
        return input.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Assessment> assessment() {
        return assessment.getReadOnlyProperty();
    }

    /** Whether the run on show belongs to an earlier text. */
    BooleanExpression stale() {
        return stale;
    }

    List<String> lessonInputs() {
        return playback.story().map(story -> story.program().lesson().inputs()).orElse(List.of());
    }

    void typeInput(String typed) {
        setInput(typed, TYPING_PAUSE_MILLIS);
    }

    void chooseInput(String chosen) {
        wantsRewind = true;
        setInput(chosen, 0);
    }

    /** Moves that many places through the lesson's inputs, round and round. */
    void cycleInput(int places) {
        List<String> inputs = lessonInputs();
        if (!inputs.isEmpty()) {
            int current = inputs.indexOf(input.get());
            chooseInput(inputs.get(current < 0 ? 0 : Math.floorMod(current + places, inputs.size())));
        }
    }

    void close() {
        worker.stop();
    }

    private void setInput(String text, long delayMillis) {
        wantsLessonInput = false;
        input.set(text);
        refresh(delayMillis);
    }

    private void refresh(long delayMillis) {
        String text = document.text().getValue();
        Assessment known = assessment.get();
        Conventions style = conventions.getValue();
        Optional<String> typed = wantsLessonInput ? Optional.empty() : Optional.of(input.get());
        worker.start(
                delayMillis,
                ui -> {
                    Assessment fresh = Assessment.of(text, known, style);
                    if (fresh.program().isEmpty()) {
                        ui.execute(() -> assessment.set(fresh));
                        return;
                    }
                    Program program = fresh.program().get();
                    String source = typed.orElse(program.lesson().firstInput());
                    Story story = new ParseStory(program.run(source), style);
                    story.kinds().forEach(story::view);
                    ui.execute(() -> present(fresh, source, story));
                },
                problem -> assessment.set(Assessment.failed(text, problem)));
    }

    private void present(Assessment fresh, String source, Story story) {
        input.set(source);
        assessment.set(fresh);
        playback.replace(story, wantsRewind);
        wantsLessonInput = false;
        wantsRewind = false;
    }
}
