package descent.ui;

import atlantafx.base.theme.Styles;
import descent.grammar.Lesson;
import descent.notation.Gallery;
import descent.notation.ToolFormat;
import descent.picture.drawing.Palette;
import descent.picture.drawing.Size;
import descent.source.Release;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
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
    private final BorderPane root = new BorderPane();
    private final Session session;
    private final Steps steps;
    private final Dialogs dialogs;
    private final Filing filing;
    private final Exporting exporting;
    private final Workbench bench;
    private final Presenter presenter;
    private final Practice practice;
    private final Rescue rescue;
    private final FileDrop drop;
    private boolean isWorkSettled;
    private boolean isReportingBug;

    MainWindow(Stage stage, Settings settings, FilePicker picker) {
        this.stage = stage;
        this.settings = settings;
        Theme theme = new Theme(settings);
        StackPane layers = new StackPane(root);
        Toast toast = new Toast();
        session = new Session(document, playback, settings.conventions(), Platform::runLater);
        dialogs = new Dialogs(layers, toast, picker);
        steps = new Steps(playback, dialogs);
        filing = new Filing(document, settings, dialogs);
        exporting = new Exporting(document, playback, dialogs);
        Notebook notebook = new Notebook(settings.practiceFolder(), dialogs::toast);
        Quizmaster quizmaster = new Quizmaster(session, playback, notebook);
        practice = new Practice(document, session, playback, quizmaster, notebook, settings, filing, dialogs);
        Stagecraft stagecraft = new Stagecraft(
                playback,
                new Metronome(playback, settings.reducedMotion()),
                settings.palette(),
                new SimpleObjectProperty<>(Optional.empty()),
                exporting::copy,
                session::run,
                quizmaster::pick);
        bench = new Workbench(document, session, settings, stagecraft, steps, filing, practice, dialogs);
        rescue = new Rescue(new Lifeboat(settings.recoveryFolder()), document, session, dialogs);
        filing.beforeSaving(() -> {
            keepTypedInput();
            keepAdaptiveStrategy();
        });
        presenter = new Presenter(stage, layers, session, stagecraft, steps, dialogs);

        Scene scene = new Scene(new StackPane(layers, toast));
        theme.keepDressed(scene);
        StepKeys keys = new StepKeys(
                scene,
                steps.onPlainKeys(),
                () -> dialogs.areOpen() || presenter.isBlanked(),
                this::leaveText,
                quizmaster::pick);
        keys.install();
        root.setMinSize(0, 0);
        layers.setMinSize(0, 0);
        root.setCenter(bench);
        root.setTop(topBar());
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
            notebook.flush();
            rescue.close(isWorkSettled);
        });
        document.onLoad(text -> bench.requestFocus());
        stage.focusedProperty()
                .addListener((property, was, now) -> Platform.runLater(() -> {
                    if (now && stage.isShowing() && !dialogs.areOpen() && !presenter.isPresenting()) {
                        filing.noticeChangeOnDisk();
                    }
                }));
        drop = new FileDrop(filing, document, session, dialogs);
        drop.install(root);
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
        Platform.runLater(() -> {
            file.ifPresent(filing::open);
            rescue.offer();
        });
    }

    /** One bug at a time: a fault in drawing would otherwise raise a dialog for every frame. */
    void reportBug(Throwable problem) {
        if (!isReportingBug) {
            isReportingBug = true;
            dialogs.show(new BugDialog(problem));
            isReportingBug = false;
        }
    }

    Document document() {
        return document;
    }

    FileDrop drop() {
        return drop;
    }

    Session session() {
        return session;
    }

    Playback playback() {
        return playback;
    }

    private HBox topBar() {
        BooleanExpression hasStory = steps.play.enabled();
        Action lessons = Action.of(
                "Lessons…",
                "Shortcut+L",
                () -> dialogs.show(new GalleryDialog(document.origin().get().name()))
                        .chosen()
                        .ifPresent(filing::openLesson));
        Action export = Action.of("Export…", "Shortcut+Shift+E", () -> exporting.openDialog(false))
                .when(hasStory);
        Action deck = Action.of("Save all steps as slides…", "Shortcut+Shift+P", () -> exporting.openDialog(true))
                .when(hasStory);
        Action picture = Action.of(
                        "Save this step as a picture…", "Shortcut+P", () -> exporting.saveStep(bench.visibleViews()))
                .when(hasStory);
        Action copy = Action.of(
                        "Copy the pane as a picture", "Shortcut+Shift+C", () -> exporting.copy(bench.focusedView()))
                .when(hasStory);
        Action present = Action.of("Present", "F5", () -> presenter.present(bench::requestFocus))
                .when(hasStory);
        Action switchTheme = Action.of(
                "Switch between light and dark",
                "Shortcut+D",
                () -> settings.palette().set(settings.palette().get().isDark() ? Palette.LIGHT : Palette.DARK));
        MenuBar menus = new MenuBar(
                MainMenus.file(
                        filing,
                        session,
                        lessons,
                        Stream.concat(
                                        Menus.items(
                                                export,
                                                deck,
                                                picture,
                                                Action.of("Save for JFLAP…", exporting::saveForJflap)
                                                        .when(hasStory.and(
                                                                session.stale().not())))
                                                .stream(),
                                        Stream.of(exporting.codeMenu()))
                                .toList(),
                        this::quit),
                MainMenus.edit(bench, session, copy),
                MainMenus.view(bench, session, this::enter, settings, present, switchTheme),
                MainMenus.grammar(bench, session, practice.menu(), playback, dialogs),
                MainMenus.run(steps, playback, session));
        menus.getMenus()
                .add(Menus.menu(
                        "_Help",
                        Menus.items(
                                Action.of("Keyboard shortcuts", "F1", () -> showShortcuts(menus)),
                                Action.of(
                                        "How to write a grammar",
                                        "Shift+F1",
                                        () -> dialogs.show(new TextSheet("How to write a grammar", "notation.txt"))),
                                Action.of(
                                        "About Descent",
                                        () -> dialogs.show(
                                                new TextSheet(Release.name(), "licences/THIRD-PARTY.txt"))))));

        menus.setMinWidth(Region.USE_PREF_SIZE);

        Button themeButton = switchTheme.button("");
        themeButton
                .graphicProperty()
                .bind(settings.palette().map(palette -> new FontIcon(palette.isDark() ? Feather.SUN : Feather.MOON)));
        Button presentButton = present.button("Present");
        presentButton.getStyleClass().add(Styles.ACCENT);
        Button lessonButton = lessonButton(lessons);
        Button exportButton = export.button("Export…");
        HBox modes = ModeTabs.of(Mode.TABS, Mode::tabTitle, Mode::tab, session, this::enter);
        HBox bar = new YieldingRow(menus, lessonButton, modes, themeButton, exportButton, presentButton)
                .dropping(themeButton, lessonButton, exportButton, presentButton, modes);
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private void enter(Mode tab) {
        if (tab.isPractice()) {
            practice.enter();
        } else {
            session.enter(tab);
        }
    }

    private Button lessonButton(Action lessons) {
        Button button = lessons.button(Feather.BOOK_OPEN);
        button.setMnemonicParsing(false);

        button.setStyle("-fx-min-width: 11em; -fx-pref-width: 22em; -fx-alignment: center-left");
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> session.assessment()
                                        .get()
                                        .lesson()
                                        .map(Lesson::title)
                                        .filter(title -> !title.isEmpty())
                                        .orElse(document.origin().get().name())
                                + "  ▾",
                        session.assessment(),
                        document.origin()));
        return button;
    }

    private void showShortcuts(MenuBar menus) {
        Map<String, List<ShortcutSheet.Shortcut>> sections = ShortcutSheet.of(menus.getMenus());
        sections.put("While presenting", presenter.shortcuts());
        dialogs.show(new ShortcutSheet(sections));
    }

    /** A lesson with no input of its own takes the typed one along. One that has some is not changed unasked. */
    private void keepTypedInput() {
        String typed = session.input().get();
        if (bench.keepInput.enabled().get() && !typed.isBlank() && typed.length() <= InputField.LONGEST_EDITABLE) {
            if (document.text().getValue().contains("%input")) {
                dialogs.toast("The input is not part of the file. Examples can add it.");
            } else {
                bench.keepInput.run();
            }
        }
    }

    /** A grammar that was switched to the adaptive parser would otherwise reopen as one that does not run. */
    private void keepAdaptiveStrategy() {
        String text = document.text().getValue();
        if (session.policy().get().adapts()
                && !text.contains("%strategy")
                && ToolFormat.of(text).isEmpty()) {
            bench.editor.appendLine("%strategy adaptive");
        }
    }

    private void leaveText() {
        if (presenter.isPresenting()) {
            presenter.takeFocus();
        } else {
            bench.requestFocus();
        }
    }

    private void quit() {
        if (dialogs.areOpen()) {
            dialogs.closeAll();
            Platform.runLater(this::quit);
        } else if (filing.mayDropWork()) {
            isWorkSettled = true;
            stage.hide();
        }
    }
}
