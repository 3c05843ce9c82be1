package descent.ui.lecture.show;

import descent.ui.controls.Dialogs;
import descent.ui.controls.SystemFilePicker;
import descent.ui.controls.Toast;
import descent.ui.presenting.PresentationScreen;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** A window that covers one screen. It has that screen's size by itself, so nothing is lost if the system takes it out of full screen. */
final class ShowWindow {

    final Stage stage = new Stage(StageStyle.UNDECORATED);
    final Dialogs dialogs;

    private final Region content;

    ShowWindow(Stage home, Rectangle2D screen, Region content, String title) {
        this.content = content;
        StackPane layers = new StackPane(content);
        Toast toast = new Toast();
        dialogs = new Dialogs(layers, toast, new SystemFilePicker(stage));
        layers.setMinSize(0, 0);
        Scene scene = new Scene(
                new StackPane(layers, toast),
                screen.getWidth(),
                screen.getHeight(),
                home.getScene().getFill());
        scene.getStylesheets().setAll(home.getScene().getStylesheets());
        scene.getRoot()
                .setStyle(
                        "-fx-font-size: " + Math.ceil(screen.getHeight() / PresentationScreen.LINES_ON_SCREEN) + "px");
        stage.setScene(scene);
        stage.setTitle(title + " – Descent");
        stage.getIcons().setAll(home.getIcons());
        // Under some Linux desktops, JavaFX 21 opens a window at its least size, whatever its scene asks for
        // (JDK-8316423).
        stage.setMinWidth(screen.getWidth());
        stage.setMinHeight(screen.getHeight());
        stage.setX(screen.getMinX());
        stage.setY(screen.getMinY());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    }

    void open() {
        stage.show();
        stage.setFullScreen(true);
        takeFocus();
    }

    void takeFocus() {
        stage.requestFocus();
        content.requestFocus();
    }

    void close() {
        dialogs.closeAll();
        stage.hide();
    }
}
