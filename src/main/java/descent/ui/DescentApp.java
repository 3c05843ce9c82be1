package descent.ui;

import descent.picture.drawing.Size;
import descent.ui.controls.SystemFilePicker;
import descent.ui.state.Settings;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The JavaFX application: one main window. */
public final class DescentApp extends Application {
    private static final double WIDEST = 1680;
    private static final double TALLEST = 980;
    private static final double TITLE_BAR = 32;

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, new Settings(Settings.usualFile()), new SystemFilePicker(stage));
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, problem) -> Platform.runLater(() -> window.reportBug(problem)));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Size size = new Size(Math.min(WIDEST, screen.getWidth()), Math.min(TALLEST, screen.getHeight() - TITLE_BAR));
        stage.setX(screen.getMinX() + (screen.getWidth() - size.width()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - TITLE_BAR - size.height()) / 2);
        stage.setMaximized(screen.getWidth() <= WIDEST && screen.getHeight() <= TALLEST);
        window.show(size, getParameters().getRaw().stream().findFirst().map(Path::of));
    }
}
