package descent.ui.practice;

import descent.practice.ExerciseSpec;
import descent.ui.controls.DropDowns;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.GridPane;

/** Asks which fresh exercise to set. It opens on the one that was set last, so that it can be taken up again. */
final class ExerciseDialog extends Modal {
    private Optional<ExerciseSpec> chosen = Optional.empty();

    ExerciseDialog(Optional<ExerciseSpec> last) {
        super("A grammar to practise on");
        ExerciseSpec initial =
                last.orElse(new ExerciseSpec(ExerciseSpec.Topic.NULLABLE, ExerciseSpec.Difficulty.EASY, 1));
        ComboBox<ExerciseSpec.Topic> topic =
                DropDowns.box(List.of(ExerciseSpec.Topic.values()), ExerciseSpec.Topic::title);
        ComboBox<ExerciseSpec.Difficulty> difficulty = DropDowns.box(
                List.of(ExerciseSpec.Difficulty.values()),
                level -> level.name().charAt(0) + level.name().substring(1).toLowerCase(Locale.ROOT));
        TextField seed = new TextField(String.valueOf(initial.seed()));
        seed.setId("seed");
        seed.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,9}") ? change : null));
        topic.setValue(initial.topic());
        difficulty.setValue(initial.difficulty());
        GridPane form = new GridPane();
        form.getStyleClass().add("form");
        Labels.addRow(form, "Topic", topic);
        Labels.addRow(form, "Difficulty", difficulty);
        Labels.addRow(form, "Number", seed);
        form.add(
                Labels.wrapping(
                        "The same number always gives the same grammar, and brings back your answers to it.", "detail"),
                0,
                3,
                2,
                1);
        setCenter(form);
        IntConsumer choose = further -> {
            chosen = Optional.of(new ExerciseSpec(
                    topic.getValue(), difficulty.getValue(), Integer.parseInt("0" + seed.getText()) + further));
            close();
        };
        button("Cancel", this::close);
        if (last.isPresent()) {
            button("The next number", () -> choose.accept(1));
        }
        usualButton("Open", () -> choose.accept(0));
        focusOn(topic);
    }

    Optional<ExerciseSpec> chosen() {
        return chosen;
    }
}
