package descent.ui.panes;

import descent.ui.state.Playback;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableBooleanValue;
import javafx.util.Duration;

/** Times playing and motion. Nothing runs while the window is idle. */
public final class AnimationClock {
    private static final Duration STEP = Duration.millis(900);
    static final Duration MOTION = Duration.millis(200);

    private final Playback playback;
    private final ObservableBooleanValue reducedMotion;
    private final PauseTransition pause = new PauseTransition();

    public AnimationClock(Playback playback, ObservableBooleanValue reducedMotion) {
        this.playback = playback;
        this.reducedMotion = reducedMotion;
        pause.setOnFinished(event -> {
            playback.tick();
            restart();
        });
        playback.playing().addListener((property, was, now) -> restart());
        playback.speed().addListener((property, was, now) -> restart());
    }

    /** How long a change of step takes to draw; always over before the next step is due. */
    public Duration motion() {
        Duration available = playback.playing().get() ? interval().multiply(0.8) : MOTION;
        return reducedMotion.get() ? Duration.ZERO : available.lessThan(MOTION) ? available : MOTION;
    }

    private Duration interval() {
        return STEP.divide(playback.speed().get());
    }

    private void restart() {
        pause.stop();
        if (playback.playing().get()) {
            pause.setDuration(interval());
            pause.playFromStart();
        }
    }
}
