package descent.ui;

import descent.grammar.Lesson;
import descent.parser.Program;
import descent.practice.Repair;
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

    private final Notebook notebook;
    private final TextArea attempt = new TextArea();
    private final Worker worker = new Worker(Platform::runLater);
    private Optional<Program> original = Optional.empty();
    private int hintsGiven;

    RepairPane(Notebook notebook) {
        this.notebook = notebook;
        attempt.setId("attempt");
        attempt.setAccessibleText("Your grammar");
        attempt.getStyleClass().add("input-field");
        attempt.addEventFilter(KeyEvent.KEY_PRESSED, event -> InputField.leaveOnTab(attempt, event));
        attempt.textProperty().addListener((property, was, now) -> {
            worker.cancel();
            score.setText("");
            original.ifPresent(program -> notebook.put(program, KEY, now));
        });
        attempt.setPrefRowCount(13);
        setWork(attempt);
    }

    void show(Program program) {
        original = Optional.empty();
        attempt.setText(notebook.get(program, KEY).orElseGet(() -> Repair.startingText(program.lesson())));
        original = Optional.of(program);
        hintsGiven = 0;
        setTask(
                "Rewrite these rules so that they are LL(1) and derive the same sentences. For ε you can type epsilon.");
        say(List.of());
    }

    @Override
    void check() {
        work(Repair::of, repair -> {
            say(repair.findings());
            score.setText(repair.isRight() ? "Solved" : "Not yet");
        });
    }

    @Override
    void hint() {
        int stage = hintsGiven++;
        work(Repair::hints, hints -> sayHints(hints, stage));
    }

    @Override
    void startAgain() {
        original.ifPresent(program -> {
            notebook.put(program, KEY, "");
            show(program);
        });
        takeFocus();
    }

    @Override
    void takeFocus() {
        attempt.requestFocus();
    }

    private <T> void work(BiFunction<Lesson, String, T> marking, Consumer<T> display) {
        String text = attempt.getText();
        original.ifPresent(program -> worker.start(
                0,
                ui -> {
                    T result = marking.apply(program.lesson(), text);
                    ui.execute(() -> display.accept(result));
                },
                problem -> sayPlainly(Worker.bug(problem))));
    }
}
