package descent.ui.practice;

import descent.grammar.Lesson;
import descent.parser.ParserDefinition;
import descent.practice.RepairMarking;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.TextAreas;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyEvent;

/** Where the student rewrites the grammar to be LL(1). The original stays in the editor. */
final class RepairPane extends ExercisePane {
    private static final String KEY = "repair";

    private final AnswerStore answers;
    private final TextArea attempt = new TextArea();
    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);
    private Optional<ParserDefinition> original = Optional.empty();
    private int hintsGiven;

    RepairPane(AnswerStore answers) {
        this.answers = answers;
        attempt.setId("attempt");
        TextAreas.name(attempt, "Your grammar");
        attempt.getStyleClass().add("input-field");
        attempt.addEventFilter(KeyEvent.KEY_PRESSED, event -> TextAreas.leaveOnTab(attempt, event));
        attempt.textProperty().addListener((property, was, now) -> {
            worker.cancel();
            score.setText("");
            original.ifPresent(parser -> answers.put(parser, KEY, now));
        });
        attempt.setPrefRowCount(13);
        setWork(attempt);
    }

    void show(ParserDefinition parser) {
        original = Optional.empty();
        attempt.setText(answers.get(parser, KEY).orElseGet(() -> RepairMarking.startingText(parser.lesson())));
        original = Optional.of(parser);
        hintsGiven = 0;
        attempt.setDisable(parser.asWritten().isLl1());
        setTask(
                parser.asWritten().isLl1()
                        ? "These rules are LL(1) already, so there is nothing to repair."
                        : "Rewrite these rules so that they are LL(1) and derive the same sentences. For ε you can type epsilon.");
        say(List.of());
    }

    @Override
    void check() {
        work(RepairMarking::of, repair -> {
            say(repair.findings());
            score.setText(repair.isRight() ? "Solved" : "Not yet");
        });
    }

    @Override
    void hint() {
        int stage = hintsGiven++;
        work(RepairMarking::hints, hints -> sayHints(hints, stage));
    }

    @Override
    void startAgain() {
        original.ifPresent(parser -> {
            answers.put(parser, KEY, "");
            show(parser);
        });
        takeFocus();
    }

    @Override
    void takeFocus() {
        attempt.requestFocus();
    }

    private <T> void work(BiFunction<Lesson, String, T> marking, Consumer<T> display) {
        String text = attempt.getText();
        original.ifPresent(parser -> worker.start(
                0,
                ui -> {
                    T result = marking.apply(parser.lesson(), text);
                    ui.execute(() -> display.accept(result));
                },
                problem -> sayPlainly(BackgroundWorker.bug(problem))));
    }
}
