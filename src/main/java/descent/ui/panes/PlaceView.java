package descent.ui.panes;

import descent.lecture.Place;
import descent.picture.drawing.Link;
import descent.ui.state.Settings;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** Shows a lecture's page, with motion from one step of a scene to the next. A click answers a question, or goes to a step. */
public final class PlaceView extends StackPane {
    private final PageView view;
    private final Settings settings;
    private Optional<Place> shown = Optional.empty();

    /** The mover is handed what a click asks for. */
    public PlaceView(boolean isFramed, Settings settings, Consumer<UnaryOperator<Place>> mover) {
        this.settings = settings;
        view = new PageView(isFramed);
        view.onClick(click -> {
            if (click instanceof Link.GoTo goTo) {
                mover.accept(place -> place.atStep(goTo.step()));
            } else if (click instanceof Link.Pick pick) {
                mover.accept(place -> place.picking(pick.option()).orElse(place));
            }
        });
        getChildren().add(view);
        setMinSize(0, 0);
        accessibleTextProperty().bind(view.accessibleTextProperty());
    }

    public void show(Optional<Place> next) {
        boolean moves = !settings.reducedMotion().get()
                && shown.isPresent()
                && next.filter(shown.get()::sharesSceneWith).isPresent();
        shown = next;
        view.moveTo(next.map(Place::shown), settings.palette().get(), moves ? AnimationClock.MOTION : Duration.ZERO);
    }
}
