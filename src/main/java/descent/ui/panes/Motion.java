package descent.ui.panes;

import java.util.function.DoubleConsumer;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.util.Duration;

/** Counts from 0 to 1, for a picture that moves to the next. */
final class Motion extends Transition {
    private final DoubleConsumer frame;

    Motion(DoubleConsumer frame) {
        this.frame = frame;
        setInterpolator(Interpolator.EASE_OUT);
    }

    /** A motion under way is dropped, so a held key never builds a queue. With no time, there is only the last frame. */
    void run(Duration duration) {
        stop();
        boolean moves = duration.greaterThan(Duration.ZERO);
        frame.accept(moves ? 0 : 1);
        if (moves) {
            setCycleDuration(duration);
            playFromStart();
        }
    }

    @Override
    protected void interpolate(double fraction) {
        frame.accept(fraction);
    }
}
