package descent.ui.controls;

import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Duration;

/** True while work has gone on long enough to be noticed. Quicker work shows no sign, so that typing does not flicker. */
public final class BusyFlag extends SimpleBooleanProperty {
    private static final Duration NOTICED_AFTER = Duration.millis(400);

    public BusyFlag(BooleanExpression isWorking) {
        PauseTransition pause = new PauseTransition(NOTICED_AFTER);
        pause.setOnFinished(event -> set(true));
        isWorking.addListener((property, was, now) -> {
            if (now) {
                pause.playFromStart();
            } else {
                pause.stop();
                set(false);
            }
        });
    }
}
