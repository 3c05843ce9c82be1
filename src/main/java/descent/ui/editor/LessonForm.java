package descent.ui.editor;

import descent.notation.editing.LessonDetails;
import descent.notation.editing.LessonLine.Kind;
import descent.ui.controls.Action;
import descent.ui.controls.Labels;
import descent.ui.controls.Menus;
import descent.ui.controls.TextAreas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Edits a lesson's title, note and inputs. Its result is the whole new text. */
final class LessonForm extends CheckedForm<String> {
    private static final int MOST_ROWS = 8;

    private final List<InputRow> inputs = new ArrayList<>();
    private final VBox rows = new VBox();
    private final ScrollPane scroller = new ScrollPane(rows);
    private final Button add = Action.of("Add an input", this::addInput).button("Add an input");

    LessonForm(String text) {
        super("Lesson");
        LessonDetails details = LessonDetails.of(text);
        TextField title = new TextField(details.title());
        title.setId("lesson-title");
        TextAreas.name(title, "Title");
        TextArea note = area(details.note(), "Note");
        note.setWrapText(true);
        note.setPrefRowCount(3);
        details.inputs().forEach(input -> inputs.add(new InputRow(input)));
        rows.getChildren().setAll(inputs);
        scroller.setFitToWidth(true);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        VBox form = new VBox(
                Labels.wrapping("Title", "detail"),
                title,
                Labels.wrapping("Note, shown before the first step", "detail"),
                note,
                Labels.wrapping("Inputs; the lesson opens with the first", "detail"),
                scroller,
                add,
                trouble);
        form.getStyleClass().add("lesson-form");
        setCenter(form);
        beside(Labels.wrapping("Shift+Enter starts a new line in an input.", "detail"));
        button("Cancel", this::close);
        usualButton("Apply", () -> {
            LessonDetails edited = new LessonDetails(
                    title.getText(),
                    note.getText(),
                    inputs.stream().map(InputRow::input).toList());
            submit(() -> edited.writtenInto(text));
        });
        focusOn(title);
    }

    /** Enter applies the form, but for these. */
    @Override
    protected boolean leavesEnterToControl(KeyEvent event) {
        return event.getTarget() instanceof MenuButton
                || (event.getTarget() instanceof TextArea && event.isShiftDown());
    }

    private void addInput() {
        InputRow row = new InputRow(new LessonDetails.Input(Kind.INPUT, ""));
        inputs.add(row);
        rows.getChildren().add(row);
        row.text.requestFocus();
        scrollTo(row);
    }

    private void scrollTo(InputRow row) {
        applyCss();
        layout();
        double shown = scroller.getViewportBounds().getHeight();
        double hidden = rows.getHeight() - shown;
        if (hidden > 0) {
            double top = Math.max(scroller.getVvalue() * hidden, row.getLayoutY() + row.getHeight() - shown);
            scroller.setVvalue(Math.min(top, row.getLayoutY()) / hidden);
        }
    }

    /** Tab moves on, as from any other control. */
    private static TextArea area(String text, String name) {
        TextArea area = new TextArea(text);
        TextAreas.name(area, name);
        area.setMinHeight(USE_PREF_SIZE);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            TextAreas.leaveOnTab(area, event);
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                area.replaceSelection("\n");
            }
        });
        return area;
    }

    private static String title(Kind kind) {
        return kind == Kind.ACCEPT ? "Must accept" : kind == Kind.REJECT ? "Must reject" : "Example";
    }

    /** One input, with its kind and the buttons that move and remove it. */
    private final class InputRow extends HBox {
        private final LessonDetails.Input original;
        private final String originalShown;
        private final Property<Kind> kind;
        private final TextArea text;

        InputRow(LessonDetails.Input input) {
            getStyleClass().add("input-of-lesson");
            original = input;
            kind = new SimpleObjectProperty<>(input.kind());
            text = area(input.text(), "Input");
            originalShown = text.getText();
            text.getStyleClass().add("code");
            text.setPrefColumnCount(10);
            text.prefRowCountProperty()
                    .bind(text.textProperty().map(typed -> Math.min(MOST_ROWS, typed.split("\n", -1).length)));
            setHgrow(text, Priority.ALWAYS);
            getChildren()
                    .addAll(
                            text,
                            Menus.chooser(
                                    "What the input is for",
                                    kind,
                                    List.of(Kind.INPUT, Kind.ACCEPT, Kind.REJECT),
                                    LessonForm::title),
                            Action.of("Move this input up", this::moveUp).button(Feather.ARROW_UP),
                            Action.of("Remove this input", this::remove).button(Feather.TRASH_2));
            focusWithinProperty().addListener((property, was, now) -> {
                if (now && inputs.contains(this)) {
                    scrollTo(this);
                }
            });
        }

        /** A text area drops control characters, which an input that was not edited must keep. */
        LessonDetails.Input input() {
            return new LessonDetails.Input(
                    kind.getValue(), text.getText().equals(originalShown) ? original.text() : text.getText());
        }

        /** It is the neighbour that moves, so that this row keeps the focus. */
        private void moveUp() {
            int place = inputs.indexOf(this);
            if (place > 0) {
                Collections.swap(inputs, place - 1, place);
                rows.getChildren().add(place, rows.getChildren().remove(place - 1));
                scrollTo(this);
            }
        }

        private void remove() {
            add.requestFocus();
            inputs.remove(this);
            rows.getChildren().remove(this);
        }
    }
}
