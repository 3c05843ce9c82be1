package descent.ui;

import descent.notation.Gallery;
import descent.picture.Palette;
import descent.picture.Size;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Puts the window together from its models and panes. */
final class MainWindow {
    private final Stage stage;
    private final Settings settings;
    private final Document document = new Document();
    private final Playback playback = new Playback();
    private final Session session = new Session(document, playback, Platform::runLater);
    private final Steps steps = new Steps(playback);
    private final BorderPane root = new BorderPane();
    private final StackPane layers = new StackPane(root);
    private final Dialogs dialogs;
    private final Filing filing;
    private final Workbench bench;

    MainWindow(Stage stage, Settings settings, FilePicker picker) {
        this.stage = stage;
        this.settings = settings;
        Theme theme = new Theme(settings);
        dialogs = new Dialogs(layers, picker);
        filing = new Filing(document, settings, dialogs);
        Stagecraft stagecraft = new Stagecraft(
                playback,
                new Metronome(playback, settings.reducedMotion()),
                settings.palette(),
                new SimpleObjectProperty<>(Optional.empty()));
        bench = new Workbench(document, session, settings, stagecraft, steps);

        root.setCenter(bench);
        Scene scene = new Scene(layers);
        theme.keepDressed(scene);
        StepKeys keys = new StepKeys(scene, steps.onPlainKeys(), dialogs::areOpen, bench::requestFocus);
        keys.install();
        root.setTop(topBar(keys.typing()));
        stage.setScene(scene);

        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainWindow.class.getResource("/descent/icon.png"))
                        .toExternalForm()));
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> (document.modified().get() ? "• " : "")
                                + document.origin().get().name() + " – Descent",
                        document.origin(),
                        document.modified()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            dialogs.closeAll();
            playback.clear();
            session.close();
        });
        document.onLoad(text -> bench.requestFocus());
    }

    /** Opens on the file, or on the first lesson, with the stepping keys live. */
    void show(Size size, Optional<Path> file) {
        root.setPrefSize(size.width(), size.height());
        filing.openLesson(Gallery.entry(Gallery.names().get(0)));
        stage.show();
        stage.setMinWidth(Math.min(size.width(), 900));
        stage.setMinHeight(Math.min(size.height(), 540));
        bench.restoreShares();
        bench.requestFocus();
        file.ifPresent(path -> Platform.runLater(() -> filing.open(path)));
    }

    Playback playback() {
        return playback;
    }

    private HBox topBar(BooleanExpression typing) {
        Action lessons = Action.of(
                "Lessons…",
                "Shortcut+L",
                () -> dialogs.show(new GalleryDialog(document.origin().get().name()))
                        .chosen()
                        .ifPresent(filing::openLesson));
        Exporting exporting = new Exporting(document, playback, dialogs);
        Action picture = Action.of(
                        "Save this step as a picture…", "Shortcut+P", () -> exporting.saveStep(bench.visibleViews()))
                .when(steps.play.enabled());
        Action switchTheme = Action.of(
                "Switch between light and dark",
                "Shortcut+D",
                () -> settings.palette().set(settings.palette().get().isDark() ? Palette.LIGHT : Palette.DARK));
        MenuBar menus = new MenuBar(
                MainMenus.file(filing, lessons, Menus.items(picture), this::quit),
                MainMenus.edit(bench, session),
                MainMenus.view(bench, settings, switchTheme),
                MainMenus.run(steps));
        menus.setMinWidth(Region.USE_PREF_SIZE);

        Label hint = new Label("Esc returns the keys to stepping");
        hint.getStyleClass().add("detail");
        hint.visibleProperty().bind(typing);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        Button themeButton = switchTheme.button("");
        themeButton
                .graphicProperty()
                .bind(settings.palette().map(palette -> new FontIcon(palette.isDark() ? Feather.SUN : Feather.MOON)));
        HBox bar = new HBox(menus, lessonButton(lessons), gap, hint, themeButton, picture.button("Save picture…"));
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private Button lessonButton(Action lessons) {
        Button button = lessons.button(Feather.BOOK_OPEN);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_COMPUTED_SIZE);
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> playback.story()
                                        .map(story ->
                                                story.trace().program().lesson().title())
                                        .filter(title -> !title.isEmpty())
                                        .orElse(document.origin().get().name())
                                + "  ▾",
                        playback.showing(),
                        document.origin()));
        return button;
    }

    private void quit() {
        if (dialogs.areOpen()) {
            dialogs.closeAll();
            Platform.runLater(this::quit);
        } else if (filing.mayDropWork()) {
            stage.hide();
        }
    }
}
