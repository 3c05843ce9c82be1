package descent.ui.reading;

import descent.source.Prose;
import descent.ui.state.Playback;
import descent.ui.state.ShownStep;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.fxmisc.richtext.CodeArea;

/**
 * Has a screen reader say each step's sentence. JavaFX has no way to ask for that, but every reader says what gets the focus. So
 * two unseen nodes take it in turns.
 */
public final class StepAnnouncer extends Pane {
    private String said = "";

    /** It takes the focus only from within its parent, and never from someone who is typing. */
    public StepAnnouncer(Playback playback, BooleanExpression isWanted) {
        setManaged(false);
        for (int i = 0; i < 2; i++) {
            Region voice = new Region();
            voice.setAccessibleRole(AccessibleRole.TEXT);
            getChildren().add(voice);
        }
        playback.follow(shownStep -> shownStep.filter(any -> isWanted.get()).ifPresent(this::say));
    }

    private void say(ShownStep shown) {
        String words = shown.walkthrough().sentence(shown.step()).plain() + " Step " + Prose.number(shown.step())
                + " of " + Prose.number(shown.walkthrough().length()) + ".";
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        boolean isFree = !(owner instanceof TextInputControl || owner instanceof CodeArea)
                && Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(node -> node.equals(getParent()));
        if (isFree && !words.equals(said)) {
            said = words;
            Node voice = getChildren().get(getChildren().get(0).equals(owner) ? 1 : 0);
            voice.setAccessibleText(words);
            voice.requestFocus();
        }
    }
}
