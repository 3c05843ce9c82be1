package descent.ui.controls;

import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** A line of news that needs no answer, and goes away by itself. */
public final class Toast extends Label {
    private final PauseTransition stay = new PauseTransition(Duration.seconds(2.5));

    public Toast() {
        setId("toast");
        setWrapText(true);
        setVisible(false);
        setMouseTransparent(true);
        StackPane.setAlignment(this, Pos.TOP_RIGHT);
        StackPane.setMargin(this, new Insets(48, 24, 0, 24));
        stay.setOnFinished(event -> setVisible(false));
    }

    void show(String news) {
        setText(news);
        setVisible(true);
        stay.playFromStart();
    }
}
