package descent.ui.stepping;

import descent.source.Prose;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.PickDialog;
import descent.ui.state.Playback;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;

/** The actions that move through a run. Their keys work whenever no text field has the focus. */
public final class StepActions {
    final Action first;
    final Action back;
    public final Action play;
    final Action forward;
    final Action over;
    final Action out;
    final Action last;
    public final Action slower;
    public final Action faster;

    public final Action runTo;
    public final Action runToError;

    public StepActions(Playback playback, Dialogs dialogs) {
        BooleanExpression begun = playback.when(shownStep -> shownStep.step() > 0);
        BooleanExpression unfinished = playback.when(shownStep -> !shownStep.isAtEnd());
        first = Action.of("First step", "Home", playback::first).when(begun);
        back = Action.of("Step back", "Left", playback::back).when(begun);
        play = Action.of("Play or pause", "Space", playback::playOrPause).when(playback.when(shownStep -> true));
        forward = Action.of("Step forward", "Right", playback::forward).when(unfinished);
        over = Action.of("Step over the next call", "Down", playback::over).when(unfinished);
        out = Action.of("Step out of this call", "Up", playback::out).when(unfinished);
        last = Action.of("Last step", "End", playback::last).when(unfinished);
        runTo = Action.of(
                        "Run to…",
                        "Shortcut+T",
                        () -> playback.shownStep()
                                .get()
                                .ifPresent(now -> dialogs.show(new PickDialog(
                                        "Run to",
                                        now.walkthrough().namedSteps(now.step()).stream()
                                                .map(namedStep -> new PickDialog.Pick(
                                                        namedStep.name() + "  (step " + Prose.number(namedStep.step())
                                                                + ")",
                                                        () -> playback.goTo(namedStep.step())))
                                                .toList()))))
                .when(play.enabled());
        runToError = Action.of(
                        "Run to the error",
                        "Shortcut+Shift+T",
                        () -> playback.shownStep()
                                .get()
                                .ifPresent(now -> now.walkthrough()
                                        .nextError(now.step())
                                        .ifPresentOrElse(playback::goTo, () -> dialogs.toast("This run has no error"))))
                .when(play.enabled());
        slower = Action.of("Play slower", "Shortcut+Comma", () -> playback.changeSpeed(-1));
        faster = Action.of("Play faster", "Shortcut+Period", () -> playback.changeSpeed(1));
    }

    public List<Action> moves() {
        return List.of(play, forward, back, over, out, first, last);
    }

    /** Those on plain keys, which a text field needs for itself. A clicker sends Page Down and Page Up. */
    public List<Action> onPlainKeys() {
        return Stream.concat(
                        moves().stream(),
                        Stream.of(
                                Action.of(forward.title(), "Page Down", forward::run),
                                Action.of(back.title(), "Page Up", back::run)))
                .toList();
    }
}
