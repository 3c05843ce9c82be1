package descent.ui.export;

import descent.export.ExportFormat;
import descent.export.ExportRequest;
import descent.source.RefusalException;
import descent.ui.controls.Labels;
import descent.ui.controls.TextAreas;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** The choices for exporting the walkthrough on show. */
final class ExportForm extends ExportChoices {
    private final StepChoice steps = new StepChoice(this::changed);
    private final ViewChoice views = new ViewChoice(this::changed);
    private final TextField scale = new TextField("1");
    private final CheckBox follow = new CheckBox("Let a large tree pan, not fold");
    private Optional<ShownStep> shownStep = Optional.empty();

    ExportForm() {
        super(List.of(ExportFormat.values()), ExportFormat::title, "step");
        scale.setMinWidth(USE_PREF_SIZE);
        scale.setPrefColumnCount(3);
        TextAreas.name(scale, "Scale");
        scale.disableProperty().bind(format.valueProperty().map(chosen -> !chosen.isRaster()));
        ObservableValue<Boolean> isText =
                format.valueProperty().map(chosen -> chosen.holds() == ExportFormat.Holds.TEXT);
        List.of(size, perPage, follow)
                .forEach(control -> control.disableProperty().bind(isText));
        Labels.addRow(this, "Format", format);
        Labels.addRow(this, "Views", views);
        Labels.addRow(this, "Steps", steps);
        Labels.addRow(this, "Step size", steps.size);
        Labels.addRow(this, "Size", new HBox(size, new Label("×"), scale));
        Labels.addRow(this, "Theme", theme);
        Labels.addRow(this, "On a page", perPage);
        add(follow, 1, getRowCount());
        format.valueProperty().addListener((property, was, now) -> formatChanged(was, now));
        watch(scale.textProperty(), follow.selectedProperty());
    }

    /** Offers the views of what is on show. Those ticked last time stay ticked, if it has the same ones. */
    void offer(ShownStep now) {
        shownStep = Optional.of(now);
        steps.offer(now);
        if (views.offer(now.walkthrough().kinds())) {
            tickUsualViews();
        }
    }

    void chooseDeck() {
        format.setValue(ExportFormat.PPTX);
        steps.chooseAll(true);
        perPage.setValue(1);
    }

    @Override
    ExportRequest export() throws RefusalException {
        ShownStep now = shownStep.orElseThrow();
        return new ExportRequest(
                now.walkthrough(),
                format.getValue(),
                views.ticked(),
                steps.range(now).stops(now.walkthrough(), steps.size.getValue()),
                style(scale(), follow.isSelected()));
    }

    private double scale() throws RefusalException {
        try {
            return scale.isDisabled() ? 1 : Double.parseDouble(scale.getText().replace(',', '.'));
        } catch (NumberFormatException noNumber) {
            throw new RefusalException("Give the scale as a number, such as 2 or 0.5.");
        }
    }

    /** A tree or table as text is wanted for one step, and a format of pages for all of them. */
    private void formatChanged(ExportFormat was, ExportFormat now) {
        boolean isText = now.holds() == ExportFormat.Holds.TEXT;
        if (isText || was.holds() == ExportFormat.Holds.TEXT) {
            tickUsualViews();
            steps.chooseAll(!isText);
        }
        changed();
    }

    private void tickUsualViews() {
        shownStep
                .map(ShownStep::walkthrough)
                .ifPresent(walkthrough -> views.tick(
                        format.getValue().usualViews(walkthrough),
                        kind -> format.getValue().takes(walkthrough.view(kind))));
    }
}
