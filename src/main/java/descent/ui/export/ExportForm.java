package descent.ui.export;

import descent.export.ExportFormat;
import descent.export.ExportRequest;
import descent.export.PageStyle;
import descent.export.StepRange;
import descent.grammar.ViewKind;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.picture.drawing.Palette;
import descent.source.RefusalException;
import descent.ui.controls.DropDowns;
import descent.ui.controls.Labels;
import descent.ui.state.ShownStep;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The choices of the export dialog. They last from one opening to the next. */
final class ExportForm extends GridPane {
    private static final String THIS_STEP = "This step";
    private static final String ALL_STEPS = "All steps";
    private static final String RANGE = "A range";

    private final ComboBox<ExportFormat> format = choice("format", List.of(ExportFormat.values()), ExportFormat::title);
    private final ComboBox<String> which = choice("which-steps", List.of(ALL_STEPS, THIS_STEP, RANGE), text -> text);
    private final ComboBox<StepSize> stepSize = choice("step-size", List.of(StepSize.values()), StepSize::title);
    private final ComboBox<String> size =
            choice("size", List.of("16:9", "4:3", "16:10", "1280x720", "3840x2160"), text -> text);
    private final ComboBox<Palette> theme = choice("theme", List.of(Palette.values()), Palette::title);
    private final ComboBox<Integer> perPage =
            choice("per-page", List.of(1, 2, 4, 6, 8, 12), n -> n == 1 ? "One step" : n + " steps, as a handout");
    private final TextField range = new TextField();
    private final TextField scale = new TextField("1");
    private final CheckBox follow = new CheckBox("Let a large tree pan, not fold");
    private final GridPane boxes = new GridPane();
    private final Map<ViewKind, CheckBox> views = new EnumMap<>(ViewKind.class);
    private final Runnable onChange;
    private Optional<ShownStep> shownStep = Optional.empty();

    ExportForm(Runnable onChange) {
        this.onChange = onChange;
        getStyleClass().add("form");
        boxes.getStyleClass().add("boxes");
        size.setEditable(true);
        range.setId("range");
        range.setAccessibleText("Range of steps");
        range.setPrefColumnCount(5);
        List.of(range, scale).forEach(field -> field.setMinWidth(USE_PREF_SIZE));
        range.disableProperty().bind(which.valueProperty().isNotEqualTo(RANGE));
        stepSize.disableProperty().bind(which.valueProperty().isEqualTo(THIS_STEP));
        scale.setPrefColumnCount(3);
        scale.setAccessibleText("Scale");
        scale.disableProperty().bind(format.valueProperty().map(chosen -> !chosen.isRaster()));
        ObservableValue<Boolean> isText =
                format.valueProperty().map(chosen -> chosen.holds() == ExportFormat.Holds.TEXT);
        List.of(size, perPage, follow)
                .forEach(control -> control.disableProperty().bind(isText));
        Labels.addRow(this, "Format", format);
        Labels.addRow(this, "Views", boxes);
        Labels.addRow(this, "Steps", new HBox(which, range));
        Labels.addRow(this, "Step size", stepSize);
        Labels.addRow(this, "Size", new HBox(size, new Label("×"), scale));
        Labels.addRow(this, "Theme", theme);
        Labels.addRow(this, "On a page", perPage);
        add(follow, 1, getRowCount());
        format.valueProperty().addListener((property, was, now) -> formatChanged(was, now));
        Stream.of(
                        which.valueProperty(),
                        stepSize.valueProperty(),
                        size.getEditor().textProperty(),
                        theme.valueProperty(),
                        perPage.valueProperty(),
                        range.textProperty(),
                        scale.textProperty(),
                        follow.selectedProperty())
                .forEach(property -> property.addListener((changed, was, now) -> onChange.run()));
    }

    /** Offers the views of what is on show. Those ticked last time stay ticked, if it has the same ones. */
    void offer(ShownStep now) {
        shownStep = Optional.of(now);
        int last = now.walkthrough().length();
        range.setText(Math.min(last, Math.max(1, now.step())) + "-" + last);
        if (!views.keySet().equals(now.walkthrough().kinds())) {
            views.clear();
            boxes.getChildren().clear();
            for (ViewKind kind : now.walkthrough().kinds()) {
                CheckBox box = new CheckBox(kind.title());
                box.setId("view-" + kind.key());
                box.setMinWidth(USE_PREF_SIZE);
                box.setOnAction(event -> onChange.run());
                boxes.add(box, views.size() % 2, views.size() / 2);
                views.put(kind, box);
            }
            tickUsualViews();
        }
    }

    void chooseDeck() {
        format.setValue(ExportFormat.PPTX);
        which.setValue(ALL_STEPS);
        perPage.setValue(1);
    }

    ComboBox<ExportFormat> format() {
        return format;
    }

    ExportRequest export() throws RefusalException {
        ShownStep now = shownStep.orElseThrow();
        Set<ViewKind> ticked = views.keySet().stream()
                .filter(kind -> Objects.requireNonNull(views.get(kind)).isSelected())
                .collect(Collectors.toCollection(TreeSet::new));
        if (ticked.isEmpty()) {
            throw new RefusalException("Tick at least one view.");
        }
        PageStyle style = new PageStyle(
                theme.getValue(),
                PageStyle.parseSize(size.getEditor().getText()),
                scale(),
                perPage.getValue(),
                follow.isSelected());
        return new ExportRequest(
                now.walkthrough(),
                format.getValue(),
                ticked,
                steps(now).stops(now.walkthrough(), stepSize.getValue()),
                style);
    }

    private StepRange steps(ShownStep now) throws RefusalException {
        Walkthrough walkthrough = now.walkthrough();
        return switch (which.getValue()) {
            case ALL_STEPS -> new StepRange(walkthrough.firstPage(), walkthrough.length());
            case RANGE -> StepRange.parse(range.getText(), walkthrough.length());
            default -> new StepRange(now.step(), now.step());
        };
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
            which.setValue(isText ? THIS_STEP : ALL_STEPS);
        }
        onChange.run();
    }

    private void tickUsualViews() {
        shownStep
                .map(ShownStep::walkthrough)
                .ifPresent(walkthrough -> views.forEach((kind, box) -> {
                    box.setDisable(!format.getValue().takes(walkthrough.view(kind)));
                    box.setSelected(format.getValue().usualViews(walkthrough).contains(kind));
                }));
    }

    private static <T> ComboBox<T> choice(String id, List<T> options, Function<T, String> title) {
        ComboBox<T> box = DropDowns.box(options, title);
        box.setId(id);
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
