package descent.ui.stepping;

import descent.parser.trace.Trace;
import descent.picture.drawing.HoverTarget;
import descent.source.Prose;
import descent.ui.panes.PaneContext;
import descent.ui.panes.ViewPane;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.Optional;
import javafx.animation.TranslateTransition;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.util.Duration;

/** A layer over the panes, in which a consumed token flies from the input to its leaf. */
public final class TokenAnimation extends Pane {
    private final Label token = new Label();
    private final TranslateTransition flight = new TranslateTransition(Duration.ZERO, token);

    /** The panes must follow the playback already, so that their pictures are current when a flight starts. */
    public TokenAnimation(List<ViewPane> inputs, ViewPane tree, PaneContext context) {
        setMouseTransparent(true);
        token.getStyleClass().add("flying-token");
        token.setManaged(false);
        token.setVisible(false);
        getChildren().add(token);
        flight.setOnFinished(event -> token.setVisible(false));
        context.playback().shownStep().addListener((property, was, now) -> {
            flight.stop();
            token.setVisible(false);
            Duration duration = context.clock().motion();
            if (duration.greaterThan(Duration.ZERO)
                    && was.isPresent()
                    && was.map(ShownStep::walkthrough).equals(now.map(ShownStep::walkthrough))) {
                now.flatMap(ShownStep::state).ifPresent(state -> {
                    int position = was.get().state().orElseThrow().position();
                    if (state.position() == position + 1) {
                        fly(state.trace(), position, inputs, tree, duration);
                    }
                });
            }
        });
    }

    private void fly(Trace trace, int position, List<ViewPane> inputs, ViewPane tree, Duration duration) {
        HoverTarget leaf = new HoverTarget(
                trace.tokens().get(position).type(),
                -1,
                trace.tokens().get(position).offset());
        Optional<Point2D> from =
                inputs.stream().flatMap(input -> centre(input, leaf).stream()).findFirst();
        Optional<Point2D> to = tree.showsDrawing() ? centre(tree, leaf) : Optional.empty();
        if (from.isPresent() && to.isPresent()) {
            token.setText(Prose.excerpt(trace.tokens().get(position).text()));
            token.applyCss();
            token.autosize();
            token.relocate(-token.getWidth() / 2, -token.getHeight() / 2);
            token.setVisible(true);
            flight.setDuration(duration);
            flight.setFromX(from.get().getX());
            flight.setFromY(from.get().getY());
            flight.setToX(to.get().getX());
            flight.setToY(to.get().getY());
            flight.playFromStart();
        }
    }

    private Optional<Point2D> centre(ViewPane pane, HoverTarget subject) {
        return pane.picture().about(subject).stream()
                .findFirst()
                .map(figure -> sceneToLocal(pane.localToScene(
                        figure.bounds().centreX(), figure.bounds().centreY())));
    }
}
