package descent.ui.export;

import descent.export.StepRange;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.source.RefusalException;
import descent.ui.controls.TextAreas;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Which steps of a walkthrough to take: all, the one on show, or a range. */
public final class StepChoice extends HBox {
    private static final String THIS_STEP = "This step";
    private static final String ALL_STEPS = "All steps";
    private static final String RANGE = "A range";

    public final ComboBox<StepSize> size =
            ExportChoices.choice("step-size", List.of(StepSize.values()), StepSize::title);

    private final ComboBox<String> which =
            ExportChoices.choice("which-steps", List.of(ALL_STEPS, THIS_STEP, RANGE), text -> text);
    private final TextField range = new TextField();

    public StepChoice(Runnable onChange) {
        range.setId("range");
        TextAreas.name(range, "Range of steps");
        range.setPrefColumnCount(5);
        range.setMinWidth(USE_PREF_SIZE);
        range.disableProperty().bind(which.valueProperty().isNotEqualTo(RANGE));
        size.disableProperty().bind(which.valueProperty().isEqualTo(THIS_STEP));
        getChildren().addAll(which, range);
        Stream.<ObservableValue<?>>of(which.valueProperty(), size.valueProperty(), range.textProperty())
                .forEach(value -> value.addListener((property, was, now) -> onChange.run()));
    }

    /** The range that it offers goes from the step on show to the end. */
    public void offer(ShownStep now) {
        int last = now.walkthrough().length();
        range.setText(Math.min(last, Math.max(1, now.step())) + "-" + last);
    }

    public void chooseAll(boolean isAll) {
        which.setValue(isAll ? ALL_STEPS : THIS_STEP);
    }

    public StepRange range(ShownStep now) throws RefusalException {
        Walkthrough walkthrough = now.walkthrough();
        return switch (which.getValue()) {
            case ALL_STEPS -> new StepRange(walkthrough.firstPage(), walkthrough.length());
            case RANGE -> StepRange.parse(range.getText(), walkthrough.length());
            default -> new StepRange(now.step(), now.step());
        };
    }
}
