package descent.ui.input;

import descent.picture.drawing.Figure;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.OverflowRow;
import descent.ui.panes.ViewCard;
import descent.ui.state.PaneChoices;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.ShownStep;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Makes a card the home of a long input: it adds an editor, how the run ends, and the lesson's other inputs. */
public final class ProgramTools {
    /** More lines than this get a taller pane to be edited in. */
    private static final int FEW_LINES = 8;

    public final ProgramEditor editor;

    private final Session session;
    private final PaneChoices choices;
    private final Playback playback;
    private final Dialogs dialogs;
    private final ViewCard card;
    private final Region sheet;

    public ProgramTools(
            ViewCard card,
            Session session,
            Playback playback,
            RunOutcome outcome,
            List<Action> ofExamples,
            PaneChoices choices,
            ObservableBooleanValue isPlain,
            Dialogs dialogs) {
        this.session = session;
        this.choices = choices;
        this.card = card;
        this.playback = playback;
        this.dialogs = dialogs;
        editor = new ProgramEditor(session, playback, outcome, isPlain);
        sheet = editor.holder;
        sheet.getStyleClass().add("program-sheet");
        // The window as a whole may lose the focus and come back.
        editor.typing()
                .addListener((property, was, now) -> Platform.runLater(() -> {
                    if (!editor.ownsFocus()) {
                        card.layers.getChildren().remove(sheet);
                        choices.makeWayForProgram(false);
                    }
                }));
        card.pane.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            boolean isOnToken =
                    card.pane.picture().linkAt(event.getX(), event.getY()).isPresent();
            if (event.getButton() == MouseButton.PRIMARY
                    && event.isStillSincePress()
                    && (!isOnToken || event.getClickCount() > 1)) {
                edit(offsetNear(event.getX(), event.getY()));
            }
        });
        Button edit = Action.of("Edit the program", this::edit).button("");
        edit.textProperty().bind(editor.typing().map(isEditing -> isEditing ? "Done" : "Edit"));
        edit.setFocusTraversable(false);
        edit.setOnAction(event -> {
            if (editor.typing().get()) {
                card.pane.requestFocus();
            } else {
                edit();
            }
        });
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        MenuButton examples = new ExamplesButton(session, playback, ofExamples);
        HBox row = new OverflowRow(outcome.button(), gap, edit, examples).dropping(examples);
        row.getStyleClass().add("program-row");
        card.card.setBottom(row);
    }

    /** With the caret at the lookahead. */
    public void edit() {
        edit(playback.shownStep()
                .get()
                .flatMap(ShownStep::state)
                .map(state -> state.lookahead().offset())
                .orElse(0));
    }

    private void edit(int offset) {
        if (!editor.canEdit()) {
            dialogs.toast("This input is too long to edit here. What you type or paste replaces it.");
        }
        if (!card.layers.getChildren().contains(sheet)) {
            choices.makeWayForProgram(
                    session.input().get().lines().limit(FEW_LINES + 1L).count() > FEW_LINES);
            card.layers.getChildren().add(sheet);
            card.layers.getScene().getRoot().applyCss();
            card.layers.getScene().getRoot().layout();
        }
        editor.open(Math.max(0, offset));
    }

    /** The start of the token nearest to a point, with a line's distance counting for much. */
    private int offsetNear(double x, double y) {
        return card.pane.picture().figures().stream()
                .filter(figure -> figure.link()
                        .filter(link -> link.subject().token() >= 0)
                        .isPresent())
                .min(Comparator.comparingDouble(
                        figure -> Math.abs(figure.bounds().centreX() - x)
                                + 100 * Math.abs(figure.bounds().centreY() - y)))
                .flatMap(Figure::link)
                .map(link -> link.subject().token())
                .orElse(0);
    }
}
