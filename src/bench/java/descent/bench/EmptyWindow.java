package descent.bench;

import descent.picture.drawing.Ink;
import descent.picture.drawing.Palette;
import descent.system.NativeCode;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The least that a JavaFX program can show: a window of Descent's size, in the colour that {@link Launch} waits for. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] args) {
        NativeCode.install();
        Application.launch(App.class, args);
    }

    /** Apart from the main class, so that JavaFX may be on the class path. */
    public static final class App extends Application {
        @Override
        public void start(Stage stage) {
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            stage.setScene(new Scene(
                    new Group(), screen.getWidth(), screen.getHeight(), Color.web(Palette.LIGHT.hex(Ink.NOW_FILL))));
            stage.setMaximized(true);
            stage.show();
            // With an argument, it ends by itself, so that its classes can be listed.
            if (!getParameters().getRaw().isEmpty()) {
                PauseTransition moment = new PauseTransition(Duration.seconds(1));
                moment.setOnFinished(event -> Platform.exit());
                moment.play();
            }
        }
    }
}
