package descent.ui.practice;

import atlantafx.base.theme.Styles;
import descent.picture.Walkthrough;
import descent.picture.quiz.QuizWalkthrough;
import descent.picture.quiz.TaskWalkthrough;
import descent.practice.ExerciseForm;
import descent.practice.ExerciseSpec;
import descent.source.RefusalException;
import descent.ui.controls.Action;
import descent.ui.controls.BackgroundWorker;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Menus;
import descent.ui.controls.OverflowRow;
import descent.ui.controls.PickDialog;
import descent.ui.controls.SheetFrame;
import descent.ui.controls.Tooltips;
import descent.ui.editor.GrammarEditor;
import descent.ui.files.FileActions;
import descent.ui.files.FileKind;
import descent.ui.panes.ModeTabs;
import descent.ui.state.Document;
import descent.ui.state.Mode;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.Settings;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The Practice mode: its bar of exercises, the panes of those that are written, and its actions. */
public final class PracticeMode {
    final Action check;
    final Action hint;
    final Action startAgain;
    final Action answer;
    final Action fresh;
    final Action worksheet;

    private final Session session;
    private final Settings settings;
    private final FileActions fileActions;
    private final Dialogs dialogs;
    private final AnswerStore answers;
    private final StackPane room = new StackPane();
    private final Map<Mode, ExercisePane> panes = new EnumMap<>(Mode.class);
    private final BackgroundWorker worker = new BackgroundWorker(Platform::runLater);
    private final BooleanExpression needsRepair;
    private Mode latest = Mode.QUIZ;

    public PracticeMode(
            Document document,
            Session session,
            Playback playback,
            QuizController quizController,
            AnswerStore answers,
            Settings settings,
            FileActions fileActions,
            Dialogs dialogs) {
        this.session = session;
        this.settings = settings;
        this.fileActions = fileActions;
        this.dialogs = dialogs;
        this.answers = answers;
        needsRepair = Bindings.createBooleanBinding(
                () -> session.grammarStatus()
                        .get()
                        .parser()
                        .filter(parser -> parser.asWritten().isLl1())
                        .isEmpty(),
                session.grammarStatus());
        BooleanExpression isWritten = playback.when(shownStep -> shownStep.walkthrough() instanceof TaskWalkthrough)
                .and(needsRepair.or(session.mode().isNotEqualTo(Mode.REPAIR)));
        BooleanExpression isQuiz = playback.when(shownStep -> shownStep.walkthrough() instanceof QuizWalkthrough);
        check = Action.of("Check", "F3", () -> pane().check()).when(isWritten);
        hint = Action.of("Hint", "Shift+F3", () -> pane().hint()).when(isWritten);
        startAgain = Action.of("Start again", () -> {
                    if (dialogs.ask(
                                    "Start this exercise again?",
                                    "Your answers to it are cleared.",
                                    "Cancel",
                                    "Clear them")
                            .equals("Clear them")) {
                        if (isQuiz.get()) {
                            quizController.startAgain();
                        } else {
                            pane().startAgain();
                        }
                    }
                })
                .when(isWritten.or(isQuiz));
        answer = Action.of("Pick the next move…", () -> {
                    List<String> options = quizController.options();
                    dialogs.show(new PickDialog(
                            "What does the parser do?",
                            IntStream.range(0, options.size())
                                    .mapToObj(i -> new PickDialog.Pick(options.get(i), () -> quizController.pick(i)))
                                    .toList()));
                })
                .when(isQuiz);
        fresh = Action.of("New exercise…", "Shortcut+Shift+N", this::chooseExercise);
        worksheet = Action.of(
                        "Worksheet…",
                        "Shortcut+Shift+W",
                        () -> playback.walkthrough()
                                .ifPresent(walkthrough -> dialogs.show(new WorksheetDialog(
                                        walkthrough, session.input().get(), document.stem(), dialogs))))
                .when(playback.when(shownStep -> true));
        session.mode().addListener((property, was, now) -> {
            latest = now.isPractice() ? now : latest;
            room.getChildren().clear();
        });
        playback.onNewWalkthrough(walkthrough ->
                walkthrough.filter(TaskWalkthrough.class::isInstance).ifPresent(this::show));
    }

    /** Goes to the exercise that was worked on last. */
    public void enter() {
        session.enter(latest == Mode.REPAIR && !needsRepair.get() ? Mode.QUIZ : latest);
    }

    /** Where the written exercises stand. */
    public Region room() {
        return room;
    }

    public Region bar() {
        HBox tabs = ModeTabs.of(Mode.EXERCISES, mode -> mode.title, mode -> mode, session, this::enter);
        tabs.getChildren().forEach(tab -> tab.setId(tab.getId().replace("-mode", "-exercise")));
        tabs.getChildren()
                .get(Mode.EXERCISES.indexOf(Mode.REPAIR))
                .disableProperty()
                .bind(needsRepair.not());
        tabs.setAlignment(Pos.CENTER_LEFT);
        MenuButton more = new MenuButton("More");
        Tooltips.set(more, "Start again, or print a worksheet");
        more.setMinWidth(Region.USE_PREF_SIZE);
        more.getItems()
                .addAll(
                        Action.of(startAgain.title(), startAgain::run).item(),
                        Action.of(worksheet.title(), worksheet::run).item());
        Button another = fresh.button("New…");
        HBox bar = new OverflowRow(tabs, another, more).dropping(more, another);
        bar.getStyleClass().add("practice-bar");
        SheetFrame.around(bar);
        return bar;
    }

    public Menu menu() {
        return Menus.menu(
                "Practice",
                Mode.EXERCISES.stream()
                        .map(mode -> Action.of(
                                        mode.title, "Alt+" + (Mode.EXERCISES.indexOf(mode) + 1), () -> enter(mode))
                                .when(needsRepair.or(new SimpleBooleanProperty(mode != Mode.REPAIR)))
                                .item())
                        .toList(),
                Menus.items(check, hint, answer, startAgain),
                Menus.items(fresh, worksheet));
    }

    private void enter(Mode exercise) {
        session.enter(exercise);
        if (!room.getChildren().isEmpty()) {
            pane().takeFocus();
        }
    }

    private void show(Walkthrough walkthrough) {
        boolean isNew = room.getChildren().isEmpty();
        ExercisePane pane = pane();
        if (pane instanceof RepairPane repair) {
            repair.show(walkthrough.parser());
        } else if (pane instanceof FormPane form) {
            try {
                form.show(
                        session.mode().get() == Mode.FILL_SETS
                                ? ExerciseForm.sets(walkthrough.parser(), walkthrough.conventions())
                                : ExerciseForm.table(walkthrough.parser(), walkthrough.conventions()),
                        walkthrough.parser());
            } catch (RefusalException refusal) {
                form.clear(String.valueOf(refusal.getMessage()));
            }
        }
        if (isNew) {
            room.getChildren().add(pane);
        }
        if (isNew || !(room.getScene().getFocusOwner() instanceof GrammarEditor)) {
            pane.takeFocus();
        }
    }

    private ExercisePane pane() {
        return panes.computeIfAbsent(session.mode().get(), mode -> {
            ExercisePane pane = mode == Mode.REPAIR ? new RepairPane(answers) : new FormPane(answers);
            Button checking = check.button(mode == Mode.REPAIR ? "Check (F3)" : "Check all (F3)");
            checking.getStyleClass().add(Styles.ACCENT);
            pane.addButtons(List.of(checking, hint.button("Hint (Shift+F3)")));
            return pane;
        });
    }

    private void chooseExercise() {
        dialogs.show(new ExerciseDialog(settings.lastExercise()))
                .chosen()
                .ifPresent(exercise -> worker.start(
                        0,
                        ui -> {
                            String lesson = exercise.lesson();
                            ui.execute(() -> open(exercise, lesson));
                        },
                        problem -> dialogs.tell("The exercise could not be made.", BackgroundWorker.bug(problem))));
    }

    private void open(ExerciseSpec exercise, String lesson) {
        if (fileActions.openText(exercise.key() + FileKind.GRAMMAR.extension, lesson)) {
            settings.remember(exercise);
            session.enter(exercise.topic().wantsRepair() ? Mode.REPAIR : Mode.FILL_SETS);
        }
    }
}
