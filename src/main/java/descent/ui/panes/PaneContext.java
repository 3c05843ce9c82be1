package descent.ui.panes;

import descent.grammar.ViewKind;
import descent.picture.drawing.HoverTarget;
import descent.picture.drawing.Palette;
import descent.picture.drawing.RunnableExample;
import descent.ui.state.Playback;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * What all the drawn panes share.
 *
 * @param pointed what the pointer is on, in whichever pane
 * @param copier puts a view on the clipboard
 * @param runner runs an example in the stepper
 * @param picker answers the question on show, or makes a call on the token array
 */
public record PaneContext(
        Playback playback,
        AnimationClock clock,
        ObservableValue<Palette> palette,
        ObjectProperty<Optional<HoverTarget>> pointed,
        Consumer<ViewKind> copier,
        Consumer<RunnableExample> runner,
        IntConsumer picker) {
    public void point(Optional<HoverTarget> subject) {
        pointed.set(subject);
    }
}
