package descent.ui;

import descent.picture.Palette;
import descent.picture.Subject;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * What all the drawn panes share.
 *
 * @param pointed what the pointer is on, in whichever pane
 */
record Stagecraft(
        Playback playback,
        Metronome metronome,
        ObservableValue<Palette> palette,
        ObjectProperty<Optional<Subject>> pointed) {
    void point(Optional<Subject> subject) {
        pointed.set(subject);
    }
}
