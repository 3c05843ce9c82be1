package descent.ui;

import descent.export.Export;
import descent.export.Format;
import descent.export.Look;
import descent.export.StepRange;
import descent.picture.StepSize;
import descent.picture.ViewKind;
import descent.picture.drawing.Palette;
import descent.picture.quiz.QuizStory;
import descent.source.Refusal;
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

    private final ComboBox<Format> format = choice("format", List.of(Format.values()), Format::title);
    private final ComboBox<String> which = choice("which-steps", List.of(ALL_STEPS, THIS_STEP, RANGE), text -> text);
    private final ComboBox<StepSize> stepSize = choice("step-size", List.of(StepSize.values()), StepSize::title);
    private final ComboBox<String> size =
            choice("size", List.of("16:9", "4:3", "16:10", "1280x720", "3840x2160"), text -> text);
    private final ComboBox<Palette> theme = choice("theme", List.of(Palette.values()), Palette::title);
    private final ComboBox<Integer> perPage =
            choice("per-page", List.of(1, 2, 4, 6, 8, 12), n -> n == 1 ? "One step" : n + " steps, as a handout");
    private final TextField range = new TextField();
    private final TextField scale = new TextField("1");
    private final CheckBox follow = new CheckBox("Let a large tree pan, not shrink");
    private final GridPane boxes = new GridPane();
    private final Map<ViewKind, CheckBox> views = new EnumMap<>(ViewKind.class);
    private final Runnable onChange;
    private Optional<Showing> showing = Optional.empty();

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
        ObservableValue<Boolean> isText = format.valueProperty().map(chosen -> chosen.holds() == Format.Holds.TEXT);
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
    void offer(Showing now) {
        showing = Optional.of(now);
        range.setText(Math.max(1, now.step()) + "-" + now.story().length());
        if (!views.keySet().equals(now.story().kinds())) {
            views.clear();
            boxes.getChildren().clear();
            for (ViewKind kind : now.story().kinds()) {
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
        format.setValue(Format.PPTX);
        which.setValue(ALL_STEPS);
        perPage.setValue(1);
    }

    ComboBox<Format> format() {
        return format;
    }

    Export export() throws Refusal {
        Showing now = showing.orElseThrow();
        Set<ViewKind> ticked = views.keySet().stream()
                .filter(kind -> Objects.requireNonNull(views.get(kind)).isSelected())
                .collect(Collectors.toCollection(TreeSet::new));
        if (ticked.isEmpty()) {
            throw new Refusal("Tick at least one view.");
        }
        String steps = which.getValue().equals(ALL_STEPS)
                // Step 0 of a quiz is its first question.
                ? (now.story() instanceof QuizStory ? "0-" + now.story().length() : "all")
                : which.getValue().equals(RANGE) ? range.getText() : Integer.toString(now.step());
        Look look = new Look(
                theme.getValue(),
                Look.parseSize(size.getEditor().getText()),
                scale(),
                perPage.getValue(),
                follow.isSelected());
        return new Export(
                now.story(),
                format.getValue(),
                ticked,
                StepRange.parse(steps, now.story().length()).stops(now.story(), stepSize.getValue()),
                look);
    }

    private double scale() throws Refusal {
        try {
            return scale.isDisabled() ? 1 : Double.parseDouble(scale.getText().replace(',', '.'));
        } catch (NumberFormatException noNumber) {
            throw new Refusal("Give the scale as a number, such as 2 or 0.5.");
        }
    }

    /** A tree or table as text is wanted for one step, and a format of pages for all of them. */
    private void formatChanged(Format was, Format now) {
        boolean isText = now.holds() == Format.Holds.TEXT;
        if (isText || was.holds() == Format.Holds.TEXT) {
            tickUsualViews();
            which.setValue(isText ? THIS_STEP : ALL_STEPS);
        }
        onChange.run();
    }

    private void tickUsualViews() {
        showing.map(Showing::story)
                .ifPresent(story -> views.forEach((kind, box) -> {
                    box.setDisable(!format.getValue().takes(story.view(kind)));
                    box.setSelected(format.getValue().usualViews(story).contains(kind));
                }));
    }

    private static <T> ComboBox<T> choice(String id, List<T> options, Function<T, String> title) {
        ComboBox<T> box = Choices.box(options, title);
        box.setId(id);
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
