package descent.ui;

import java.util.List;
import javafx.beans.binding.BooleanExpression;

/** The actions that move through a run. Their keys work whenever no text field has the focus. */
final class Steps {
    final Action first;
    final Action back;
    final Action play;
    final Action forward;
    final Action over;
    final Action out;
    final Action last;
    final Action slower;
    final Action faster;

    Steps(Playback playback) {
        BooleanExpression begun = playback.when(showing -> showing.step() > 0);
        BooleanExpression unfinished = playback.when(showing -> !showing.isAtEnd());
        first = Action.of("First step", "Home", playback::first).when(begun);
        back = Action.of("Step back", "Left", playback::back).when(begun);
        play = Action.of("Play or pause", "Space", playback::playOrPause).when(playback.when(showing -> true));
        forward = Action.of("Step forward", "Right", playback::forward).when(unfinished);
        over = Action.of("Step over the next call", "Down", playback::over).when(unfinished);
        out = Action.of("Step out of this call", "Up", playback::out).when(unfinished);
        last = Action.of("Last step", "End", playback::last).when(unfinished);
        slower = Action.of("Play slower", "Shortcut+Comma", () -> playback.changeSpeed(-1));
        faster = Action.of("Play faster", "Shortcut+Period", () -> playback.changeSpeed(1));
    }

    /** Those on plain keys, which a text field needs for itself. */
    List<Action> onPlainKeys() {
        return List.of(play, forward, back, over, out, first, last);
    }
}
