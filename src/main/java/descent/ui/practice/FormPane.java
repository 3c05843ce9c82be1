package descent.ui.practice;

import descent.parser.ParserDefinition;
import descent.practice.Blank;
import descent.practice.ExerciseForm;
import descent.practice.Feedback;
import descent.source.Prose;
import descent.ui.controls.TextAreas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A table of blanks to fill in from the keyboard. Enter checks a field, and moves on if it is right. */
final class FormPane extends ExercisePane {
    private static final String CHECKED = "checked.";

    /** A blank with its text field, and its mark once it has been checked. */
    private final class Field extends StackPane {
        final Blank blank;
        final ParserDefinition parser;
        final TextField text = new TextField();
        final Label mark = new Label();
        Optional<Feedback> result = Optional.empty();
        int hintsGiven;

        Field(Blank blank, ParserDefinition parser) {
            this.blank = blank;
            this.parser = parser;
            text.setId(blank.key());
            TextAreas.name(text, blank.title());
            text.setPrefColumnCount(3);
            text.setText(answers.get(parser, blank.key()).orElse(""));
            mark.setMouseTransparent(true);
            setAlignment(mark, Pos.CENTER_RIGHT);
            getChildren().addAll(text, mark);
            setMark(answers.get(parser, CHECKED + blank.key()).map(any -> blank.check(text.getText())));
        }

        Feedback check() {
            Feedback found = blank.check(text.getText());
            setMark(Optional.of(found));
            return found;
        }

        void setMark(Optional<Feedback> found) {
            result = found;
            answers.put(parser, CHECKED + blank.key(), found.isPresent() ? "yes" : "");
            getStyleClass()
                    .setAll(
                            "blank",
                            found.map(known -> known.isRight() ? "right" : "wrong")
                                    .orElse("open"));
            mark.setText(found.map(known -> known.isRight() ? "✓" : "✗").orElse(""));
            text.setAccessibleHelp(found.map(Feedback::message).orElse(""));
        }

        boolean isRight() {
            return result.filter(Feedback::isRight).isPresent();
        }
    }

    private final AnswerStore answers;
    private final ScrollPane scroller = new ScrollPane();
    private final List<Field> fields = new ArrayList<>();
    private int columns = 1;
    private int current;

    FormPane(AnswerStore answers) {
        this.answers = answers;
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(false);
        setWork(scroller);
    }

    void show(ExerciseForm form, ParserDefinition parser) {
        clear(form.instruction());
        columns = form.columns().size();
        GridPane grid = new GridPane();
        grid.getStyleClass().add("blanks");
        grid.getColumnConstraints().add(new ColumnConstraints(USE_PREF_SIZE, USE_COMPUTED_SIZE, USE_PREF_SIZE));
        for (int column = 0; column < columns; column++) {
            String title = form.columns().get(column);
            ColumnConstraints room = new ColumnConstraints();
            room.setHgrow(title.equals(ExerciseForm.NULLABLE) ? Priority.NEVER : Priority.ALWAYS);
            room.setHalignment(HPos.CENTER);
            grid.getColumnConstraints().add(room);
            grid.add(
                    heading(title, form.columns().contains(ExerciseForm.NULLABLE) ? "headline" : "terminal"),
                    column + 1,
                    0);
        }
        for (int row = 0; row < form.rows().size(); row++) {
            grid.add(heading(form.rows().get(row), "nonterminal"), 0, row + 1);
            for (int column = 0; column < columns; column++) {
                grid.add(field(form.blanks().get(row).get(column), parser), column + 1, row + 1);
            }
        }
        scroller.setContent(grid);
        sayPlainly("Enter checks a field and moves on. Tab and the arrow keys only move.");
        count();
    }

    /** Shows a message and no blanks. */
    void clear(String message) {
        setTask(message);
        fields.clear();
        current = 0;
        scroller.setContent(new Region());
        say(List.of());
        score.setText("");
    }

    /** The table's empty cells are marked only once all of them are right, or the marks would give its shape away. */
    @Override
    void check() {
        List<Field> empty =
                fields.stream().filter(field -> field.text.getText().isBlank()).toList();
        fields.stream().filter(field -> !empty.contains(field)).forEach(Field::check);
        long open = empty.stream()
                .filter(field ->
                        !field.blank.mayStayEmpty() || !field.blank.check("").isRight())
                .count();
        if (open == 0) {
            empty.forEach(Field::check);
        }
        sayPlainly("What is filled in is right. " + Prose.count(open, "more field") + (open == 1 ? " needs" : " need")
                + " an answer.");
        fields.stream()
                .filter(field -> field.result.isPresent() && !field.isRight())
                .findFirst()
                .ifPresent(field -> {
                    field.text.requestFocus();
                    say(field.result.stream().toList());
                });
        count();
    }

    @Override
    void hint() {
        if (!fields.isEmpty()) {
            Field field = fields.get(current);
            field.text.requestFocus();
            sayHints(field.blank.hints(field.text.getText()), field.hintsGiven++);
        }
    }

    @Override
    void startAgain() {
        for (Field field : fields) {
            field.text.clear();
            field.setMark(Optional.empty());
            field.hintsGiven = 0;
        }
        say(List.of());
        count();
        takeFocus();
    }

    @Override
    void takeFocus() {
        applyCss();
        fields.stream().filter(field -> !field.isRight()).findFirst().ifPresent(field -> field.text.requestFocus());
    }

    private Field field(Blank blank, ParserDefinition parser) {
        Field field = new Field(blank, parser);
        int index = fields.size();
        fields.add(field);
        field.text.textProperty().addListener((property, was, now) -> {
            answers.put(parser, blank.key(), now);
            field.setMark(Optional.empty());
            count();
        });
        field.text.focusedProperty().addListener((property, was, now) -> {
            if (now) {
                current = index;
                field.result.filter(found -> !found.isRight()).ifPresent(found -> say(List.of(found)));
            }
        });
        field.text.addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed(event, index));
        return field;
    }

    private void pressed(KeyEvent event, int index) {
        TextField text = fields.get(index).text;
        if (event.isShortcutDown() || event.isShiftDown()) {
            return;
        }
        // As in a spreadsheet, the arrows pass over a field that is not being edited.
        boolean isEditing = text.getSelectedText().length() < text.getLength();
        int target = switch (event.getCode()) {
            case ENTER -> enter(index);
            case UP -> index - columns;
            case DOWN -> index + columns;
            case LEFT -> !isEditing || text.getCaretPosition() == 0 ? index - 1 : -1;
            case RIGHT -> !isEditing || text.getCaretPosition() == text.getLength() ? index + 1 : -1;
            default -> -1;
        };
        if (target >= 0 && target < fields.size()) {
            fields.get(target).text.requestFocus();
            reveal(fields.get(target));
            event.consume();
        }
    }

    /** The sets are worked column by column, and the table row by row. */
    private int enter(int index) {
        Field field = fields.get(index);
        if (field.text.getText().isBlank() && !field.blank.mayStayEmpty()) {
            sayPlainly(field.blank.title() + " is still to be filled in. For an empty set, type {}.");
            return index;
        }
        say(List.of(field.check()));
        count();
        int below = index + columns < fields.size() ? index + columns : index % columns + 1;
        return !field.isRight() || index + 1 == fields.size() ? index : field.blank.mayStayEmpty() ? index + 1 : below;
    }

    private void reveal(Field field) {
        Bounds view = scroller.getViewportBounds();
        Bounds all = scroller.getContent().getLayoutBounds();
        Bounds place = field.getBoundsInParent();
        scroller.setVvalue(
                (place.getCenterY() - view.getHeight() / 2) / Math.max(1, all.getHeight() - view.getHeight()));
        scroller.setHvalue((place.getCenterX() - view.getWidth() / 2) / Math.max(1, all.getWidth() - view.getWidth()));
    }

    private void count() {
        long right = fields.stream().filter(Field::isRight).count();
        score.setText(right + " of " + fields.size() + " right");
        if (right == fields.size() && right > 0) {
            say(List.of(new Feedback(true, "All right. Well done.")));
        }
    }

    private static Label heading(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }
}
