package descent.ui.input;

import descent.lexer.Token;
import descent.parser.trace.Outcome;
import descent.picture.Walkthrough;
import descent.picture.parse.ParseWalkthrough;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.ui.controls.Action;
import descent.ui.controls.BusyFlag;
import descent.ui.controls.OverflowRow;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The input, the lesson's other inputs, and how the run ends. */
public final class InputCard extends VBox {
    private final Session session;
    private final MenuButton examples = new MenuButton("Examples");
    private final Button outcome;

    public InputCard(Session session, Playback playback, BusyFlag slow, InputField field, Action keep) {
        this.session = session;
        getStyleClass().addAll("sheet", "input-sheet");
        Label title = new Label("Input");
        title.getStyleClass().add("sheet-title");
        title.setLabelFor(field);
        outcome = Action.of("Go to the end of the run", playback::last).button("");
        examples.setId("examples");
        examples.setTooltip(new Tooltip("The inputs that this lesson lists"));
        List.of(title, examples).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox row = new OverflowRow(title, field, outcome, examples).dropping(examples, title);
        row.getStyleClass().add("input-row");
        getChildren().add(row);
        setMinHeight(USE_PREF_SIZE);
        playback.onNewWalkthrough(walkthrough -> {
            showOutcome(walkthrough, slow.get());
            listExamples(keep);
        });
        slow.addListener((property, was, now) -> showOutcome(playback.walkthrough(), now));
        playback.follow(shownStep -> shownStep
                .filter(now -> now.step() == now.walkthrough().length())
                .flatMap(now -> mistake(now.walkthrough()))
                .ifPresent(field::point));
        showOutcome(Optional.empty(), false);
    }

    private void showOutcome(Optional<Walkthrough> walkthrough, boolean isWorking) {
        Optional<Outcome> end = walkthrough.flatMap(Walkthrough::outcome);
        outcome.setVisible(isWorking || end.isPresent());
        outcome.setManaged(outcome.isVisible());
        outcome.getStyleClass()
                .setAll("outcome", isWorking ? "working" : end.equals(Optional.of(Outcome.ACCEPTED)) ? "good" : "bad");
        outcome.setText(
                isWorking
                        ? "Working…"
                        : words(end.orElse(Outcome.ACCEPTED))
                                + walkthrough.map(this::place).orElse(""));
        outcome.setAccessibleText(outcome.getText());
    }

    private static String words(Outcome end) {
        return switch (end) {
            case ACCEPTED -> "✓ Accepted";
            case RECOVERED -> "✗ Recovered";
            case REJECTED -> "✗ Rejected";
            case LEFT_RECURSION -> "✗ Never ends";
            case STEP_LIMIT -> "✗ Too long";
        };
    }

    /** In an input of one line the tape shows the place well enough. */
    private String place(Walkthrough walkthrough) {
        String input = session.input().get();
        return mistake(walkthrough)
                .filter(token -> input.strip().contains("\n") && token.offset() <= input.length())
                .map(token -> ", line "
                        + Prose.number(
                                new LineIndex(input).position(token.offset()).line()))
                .orElse("");
    }

    private static Optional<Token> mistake(Walkthrough walkthrough) {
        return walkthrough instanceof ParseWalkthrough parse && parse.trace().outcome() == Outcome.REJECTED
                ? parse.trace().errors().stream()
                        .findFirst()
                        .map(error -> error.found())
                        .filter(token -> !token.isInserted())
                : Optional.empty();
    }

    private void listExamples(Action keep) {
        examples.getItems().clear();
        for (String input : session.lessonInputs()) {
            MenuItem item =
                    Action.of(summary(input), () -> session.chooseInput(input)).item();
            item.getStyleClass().add("code");
            examples.getItems().add(item);
        }
        if (!examples.getItems().isEmpty()) {
            examples.getItems().add(new SeparatorMenuItem());
        }
        examples.getItems().add(keep.item());
    }

    /** An input on one short line. */
    public static String summary(String input) {
        return input.isEmpty()
                ? "(the empty input)"
                : Prose.excerpt(input.strip().replaceAll("\\s+", " "));
    }
}
