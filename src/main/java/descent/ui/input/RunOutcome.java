package descent.ui.input;

import descent.lexer.Token;
import descent.parser.trace.Outcome;
import descent.parser.trace.SyntaxError;
import descent.picture.Walkthrough;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.ui.controls.Action;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Button;

/** How the run ends, as far as the user wants to know it before the run gets there. */
public final class RunOutcome {
    private final Session session;
    private final Playback playback;
    private final BooleanExpression isSlow;
    private final BooleanExpression isTold;

    /** @param isHidden whether it waits for the last step */
    public RunOutcome(Session session, Playback playback, BooleanExpression isSlow, BooleanExpression isHidden) {
        this.session = session;
        this.playback = playback;
        this.isSlow = isSlow;
        isTold = isHidden.not().or(playback.when(ShownStep::isAtEnd));
    }

    public BooleanExpression isTold() {
        return isTold;
    }

    /** It says how the run ends, and goes there. */
    Button button() {
        Button button = Action.of("Go to the end of the run", playback::last).button("");
        playback.onNewWalkthrough(walkthrough -> describe(button));
        List.of(isSlow, isTold).forEach(flag -> flag.addListener((property, was, now) -> describe(button)));
        describe(button);
        return button;
    }

    /** The token at which the input is rejected. */
    Optional<Token> mistake() {
        return playback.walkthrough()
                .flatMap(Walkthrough::run)
                .filter(trace -> isTold.get() && trace.outcome() == Outcome.REJECTED)
                .flatMap(trace -> trace.errors().stream().findFirst())
                .map(SyntaxError::found)
                .filter(token -> !token.isInserted());
    }

    private void describe(Button button) {
        Optional<Outcome> end =
                playback.walkthrough().flatMap(Walkthrough::outcome).filter(any -> isTold.get());
        boolean isWorking = isSlow.get();
        button.setVisible(isWorking || end.isPresent());
        button.setManaged(button.isVisible());
        button.getStyleClass()
                .setAll("outcome", isWorking ? "working" : end.equals(Optional.of(Outcome.ACCEPTED)) ? "good" : "bad");
        button.setText(
                isWorking
                        ? "Working…"
                        : end.map(known -> words(known) + place()).orElse(""));
        button.setAccessibleText(button.getText());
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
    private String place() {
        String input = session.input().get();
        return mistake()
                .filter(token -> input.strip().contains("\n") && token.offset() <= input.length())
                .map(token -> ", line "
                        + Prose.number(
                                new LineIndex(input).position(token.offset()).line()))
                .orElse("");
    }
}
