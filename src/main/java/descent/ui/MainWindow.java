package descent.ui;

import descent.notation.BuiltInLessons;
import descent.notation.tools.ToolFormat;
import descent.picture.drawing.Palette;
import descent.ui.controls.Action;
import descent.ui.controls.Dialogs;
import descent.ui.controls.FilePicker;
import descent.ui.controls.Toast;
import descent.ui.editor.FindBar;
import descent.ui.export.ExportActions;
import descent.ui.files.CrashRecovery;
import descent.ui.files.FileActions;
import descent.ui.files.FileDrop;
import descent.ui.files.FileKind;
import descent.ui.files.UnsavedWork;
import descent.ui.help.BugDialog;
import descent.ui.input.InputField;
import descent.ui.lecture.Lectures;
import descent.ui.panes.AnimationClock;
import descent.ui.panes.PaneContext;
import descent.ui.practice.AnswerStore;
import descent.ui.practice.PracticeMode;
import descent.ui.practice.QuizController;
import descent.ui.presenting.PresentationController;
import descent.ui.state.Document;
import descent.ui.state.PaneChoices;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.Settings;
import descent.ui.stepping.StepActions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** Puts the window together from its models and panes. */
final class MainWindow {
    /** All of it, for the stage's scene. */
    final StackPane content;

    private final Stage stage;

    private final Document document = new Document();
    private final Playback playback = new Playback();
    private final BorderPane root = new BorderPane();
    private final Session session;

    private final Dialogs dialogs;
    private final FileActions fileActions;

    private final MainPanes panes;
    private final PresentationController presentation;

    private final CrashRecovery recovery;
    private final FileDrop drop;
    private final Lectures lectures;

    private boolean isWorkSettled;
    private boolean isQuitting;
    private boolean isReportingBug;

    /** The stage has its scene already. {@code pause} is run between the slow parts of the building. */
    MainWindow(Stage stage, Settings settings, FilePicker picker, Runnable pause) {
        this.stage = stage;

        Theme theme = new Theme(settings);
        pause.run();
        StackPane layers = new StackPane(root);
        Toast toast = new Toast();
        session = new Session(document, playback, settings.conventions(), Platform::runLater);
        dialogs = new Dialogs(layers, toast, picker);
        StepActions stepActions = new StepActions(playback, dialogs);
        fileActions = new FileActions(FileKind.GRAMMAR, document, settings, dialogs);
        Action lessons = Action.of("Lessons and lectures…", "Shortcut+L", this::openGallery);
        Action quit = Action.of("Quit", "Shortcut+Q", this::quit);
        Action switchTheme = Action.of(
                "Switch between light and dark",
                "Shortcut+D",
                () -> settings.palette().set(settings.palette().get().isDark() ? Palette.LIGHT : Palette.DARK));
        lectures = new Lectures(
                stage,
                fileActions,
                new Lectures.Shared(lessons, quit, () -> MainMenus.looks(settings, switchTheme)),
                settings,
                dialogs);
        ExportActions exportActions = new ExportActions(document, playback, dialogs);
        AnswerStore answers = new AnswerStore(settings.practiceFolder(), dialogs::toast);
        QuizController quizController = new QuizController(session, playback, answers);
        PracticeMode practice =
                new PracticeMode(document, session, playback, quizController, answers, settings, fileActions, dialogs);

        PaneContext context = new PaneContext(
                playback,
                new AnimationClock(playback, settings.reducedMotion()),
                settings.palette(),
                new SimpleObjectProperty<>(Optional.empty()),
                exportActions::copy,
                session::run,
                option -> pick(quizController, option));
        panes = new MainPanes(document, session, settings, context, stepActions, fileActions, practice, dialogs, pause);
        pause.run();
        recovery = new CrashRecovery(
                new UnsavedWork(settings.recoveryFolder()), document, session.input(), session::chooseInput, dialogs);
        fileActions.beforeSaving(() -> {
            keepTypedInput();
            keepAdaptiveStrategy();
        });
        presentation = new PresentationController(stage, layers, session, context, stepActions, dialogs);

        content = new StackPane(layers, toast);
        Scene scene = stage.getScene();
        theme.keepDressed(scene);
        KeyRouter keys = new KeyRouter(
                scene,
                stepActions.onPlainKeys(),
                () -> dialogs.areOpen()
                        || presentation.isBlanked()
                        || lectures.showing().get(),
                this::leaveText,
                option -> pick(quizController, option));
        keys.install();
        FindBar search = panes.grammar.search;
        KeyRouter.claim(root, List.of(search.replace, search.next, search.previous));
        root.setMinSize(0, 0);
        layers.setMinSize(0, 0);
        root.setCenter(panes);
        root.setTop(new LessonBar(
                        document,
                        session,
                        playback,
                        panes,
                        stepActions,
                        fileActions,
                        exportActions,
                        presentation,
                        practice,
                        lectures,
                        settings,
                        dialogs,
                        lessons,
                        switchTheme,
                        quit)
                .build());

        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainWindow.class.getResource("/descent/icon.png"))
                        .toExternalForm()));
        stage.titleProperty()
                .bind(lectures.showing().flatMap(isLecture -> title(isLecture ? lectures.document : document)));
        lectures.showing().addListener((property, was, now) -> {
            playback.goTo(playback.step());
            layers.getChildren().set(0, now ? lectures.desk() : root);
            (now ? lectures.desk() : panes).requestFocus();
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            dialogs.closeAll();
            playback.clear();
            session.close();
            answers.flush();
            recovery.close(isWorkSettled);
            lectures.close(isWorkSettled);
        });
        document.onLoad(text -> {
            lectures.show(false);
            panes.requestFocus();
        });
        stage.focusedProperty()
                .addListener((property, was, now) -> Platform.runLater(() -> {
                    if (now && stage.isShowing() && !dialogs.areOpen() && !presentation.isPresenting()) {
                        if (lectures.showing().get()) {
                            lectures.noticeChangesOnDisk();
                        } else {
                            fileActions.noticeChangeOnDisk();
                        }
                    }
                }));
        drop = new FileDrop(fileActions, document, session, dialogs);
        drop.install(root);
    }

    /** Opens on the file, or on the first lesson. */
    void open(Optional<Path> file) {
        boolean isLecture =
                file.filter(path -> FileKind.of(path) == FileKind.LECTURE).isPresent();
        if (isLecture || file.filter(fileActions::open).isEmpty()) {
            String first = BuiltInLessons.firstName();
            fileActions.openText(first, BuiltInLessons.text(first));
        }
        file.filter(any -> isLecture).ifPresent(fileActions::open);
    }

    /** Once it is in the scene. The stepping keys are then live. */
    void takeFocus() {
        panes.grid.restoreShares();
        (lectures.showing().get() ? lectures.desk() : panes).requestFocus();
    }

    /** At the wish of the system, which knows nothing of what the window is doing. */
    void openFile(Path file) {
        if (dialogs.areOpen()) {
            dialogs.toast("Close this dialog first, then open " + file.getFileName() + " again.");
        } else {
            fileActions.open(file);
        }
    }

    void offerRecovery() {
        Platform.runLater(() -> {
            recovery.offer();
            lectures.offerRecovery();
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

    Lectures lectures() {
        return lectures;
    }

    PaneChoices paneChoices() {
        return panes.choices;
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

    private static ObservableValue<String> title(Document shown) {
        return Bindings.createStringBinding(
                () -> (shown.modified().get() ? "• " : "")
                        + shown.origin().get().name() + " – Descent",
                shown.origin(),
                shown.modified());
    }

    private void openGallery() {
        Document shown = lectures.showing().get() ? lectures.document : document;
        dialogs.show(new LessonsDialog(shown.origin().get().name()))
                .chosen()
                .ifPresent(entry ->
                        (entry.isLecture() ? lectures.files : fileActions).openText(entry.name(), entry.text()));
    }

    /** A lesson with no input of its own takes the typed one along. One that has some is not changed unasked. */
    private void keepTypedInput() {
        String typed = session.input().get();
        if (panes.keepInput.enabled().get()
                && session.startRule().get().isEmpty()
                && !typed.isBlank()
                && typed.length() <= InputField.LONGEST_EDITABLE) {
            if (document.text().getValue().contains("%input")) {
                dialogs.toast("The input is not part of the file. Examples can add it.");
            } else {
                panes.keepInput.run();
            }
        }
    }

    /** A grammar that was switched to the adaptive parser would otherwise reopen as one that does not run. */
    private void keepAdaptiveStrategy() {
        String text = document.text().getValue();
        if (session.policy().get().adapts()
                && !text.contains("%strategy")
                && ToolFormat.of(text).isEmpty()) {
            panes.editor.appendLine("%strategy adaptive");
        }
    }

    /** Takes a numbered option of the question or the token array on show, and says whether there is one. */
    private boolean pick(QuizController quiz, int option) {
        return quiz.pick(option) || session.callLexer(option);
    }

    private void leaveText() {
        if (presentation.isPresenting()) {
            presentation.takeFocus();
        } else {
            panes.requestFocus();
        }
    }

    /** A second wish to quit leaves the question that the first one asks as it is. */
    private void quit() {
        if (isQuitting) {
            return;
        }
        if (dialogs.areOpen()) {
            dialogs.closeAll();
            Platform.runLater(this::quit);
            return;
        }
        isQuitting = true;
        try {
            isWorkSettled = fileActions.mayDropWork() && lectures.files.mayDropWork();
        } finally {
            isQuitting = false;
        }
        if (isWorkSettled) {
            stage.hide();
        }
    }
}
