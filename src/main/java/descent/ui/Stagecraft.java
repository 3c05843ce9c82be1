package descent.ui;

import descent.picture.ViewKind;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Subject;
import descent.picture.drawing.Trial;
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
 * @param picker answers the question on show
 */
record Stagecraft(
        Playback playback,
        Metronome metronome,
        ObservableValue<Palette> palette,
        ObjectProperty<Optional<Subject>> pointed,
        Consumer<ViewKind> copier,
        Consumer<Trial> runner,
        IntConsumer picker) {
    void point(Optional<Subject> subject) {
        pointed.set(subject);
    }
}
