package descent.ui;

import descent.grammar.Lesson;
import descent.grammar.ViewKind;
import descent.notation.writing.InputDirectiveWriter;
import descent.ui.controls.Action;
import descent.ui.controls.BusyFlag;
import descent.ui.controls.Dialogs;
import descent.ui.controls.SheetFrame;
import descent.ui.editor.GrammarEditor;
import descent.ui.editor.GrammarEdits;
import descent.ui.editor.GrammarPane;
import descent.ui.editor.TransformBar;
import descent.ui.files.FileActions;
import descent.ui.input.FitBar;
import descent.ui.input.InputField;
import descent.ui.input.InputRow;
import descent.ui.input.ProgramTools;
import descent.ui.input.RejectionBar;
import descent.ui.input.RunOutcome;
import descent.ui.input.TestInputsDialog;
import descent.ui.panes.PaneContext;
import descent.ui.panes.PaneGrid;
import descent.ui.panes.PaneSizing;
import descent.ui.panes.StripSizes;
import descent.ui.panes.ViewCard;
import descent.ui.panes.ViewPane;
import descent.ui.practice.PracticeMode;
import descent.ui.reading.StepAnnouncer;
import descent.ui.state.Arrangement;
import descent.ui.state.Document;
import descent.ui.state.Mode;
import descent.ui.state.PaneChoices;
import descent.ui.state.PaneSlot;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.Settings;
import descent.ui.stepping.LessonNote;
import descent.ui.stepping.PolicyMenus;
import descent.ui.stepping.StepActions;
import descent.ui.stepping.StepControls;
import descent.ui.stepping.TokenAnimation;
import descent.ui.stepping.VariantMenus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The panes of the main window, what stands over and under them, and the ways to get at them. */
final class MainPanes extends StackPane {

    final GrammarEditor editor;
    final GrammarPane grammar;
    final InputField input;
    final ProgramTools program;
    final GrammarEdits edits;
    final FitBar fit;
    final Action insertEmpty;
    final Action insertArrow;
    final Action keepInput;
    final Action testInputs;
    final PaneChoices choices;
    final PaneGrid grid;

    private final Session session;
    private final Settings settings;
    private final PaneContext context;
    private final BusyFlag slow;
    private final List<ViewPane> panes = new ArrayList<>();
    private boolean isNewLesson;

    MainPanes(
            Document document,
            Session session,
            Settings settings,
            PaneContext context,
            StepActions stepActions,
            FileActions fileActions,
            PracticeMode practice,
            Dialogs dialogs,
            Runnable pause) {
        this.session = session;
        this.settings = settings;
        this.context = context;
        slow = new BusyFlag(session.working());
        choices = new PaneChoices(settings, session.mode());
        Playback playback = context.playback();
        RunOutcome outcome = new RunOutcome(session, playback, slow, settings.hidesOutcome());
        editor = new GrammarEditor(document, settings.forScreenReader());
        pause.run();
        input = new InputField(session);
        edits = new GrammarEdits(document, session, playback, editor, dialogs);
        fit = new FitBar(
                session,
                edits,
                dialogs,
                outcome.isTold(),
                Bindings.max(60, heightProperty().subtract(400).multiply(0.5)));
        grammar = new GrammarPane(
                editor,
                edits,
                document,
                session,
                settings.conventions(),
                context,
                fileActions,
                dialogs,
                this::showGrammar);
        pause.run();
        insertEmpty = Action.of(
                "Insert ε",
                "Shortcut+E",
                () -> type(
                        document.text().getValue().contains("ε")
                                ? "ε"
                                : settings.conventions().getValue().empty().sign()));
        insertArrow = Action.of("Insert →", "Shortcut+R", () -> type("→"));
        keepInput = Action.of(
                        "Add this input to the lesson",
                        () -> editor.appendLine(
                                InputDirectiveWriter.of(session.input().get())))
                .when(Bindings.createBooleanBinding(this::mayKeepInput, session.input(), playback.shownStep()));
        testInputs = TestInputsDialog.action(session, dialogs, editor::appendLine);
        document.onLoad(text -> isNewLesson = true);
        // Before the panes hear of a walkthrough, so that they fit it only once.
        playback.onNewWalkthrough(walkthrough -> suitLesson());
        ViewPane tape = strip(ViewKind.TAPE);
        grid = new PaneGrid(choices, this::pane, playback, heading(tape, outcome, practice), practice.room());
        grid.card(PaneSlot.GRAMMAR)
                .standIn(ViewKind.GRAMMAR, grammar, grammar.tools(insertEmpty, insertArrow, input.focusedProperty()));
        pause.run();
        program = new ProgramTools(
                grid.card(PaneSlot.PROGRAM),
                session,
                playback,
                outcome,
                List.of(keepInput, testInputs),
                choices,
                settings.forScreenReader(),
                dialogs);
        LessonNote note = new LessonNote(playback);
        StackPane.setMargin(note, new Insets(70, 24, 12, 24));
        grid.card(PaneSlot.TREE).layers.getChildren().add(note);
        grid.install();
        ViewPane sentence = strip(ViewKind.SENTENCE);
        StepControls controls = new StepControls(
                stepActions, sentence, VariantMenus.button(session), PolicyMenus.button(session), playback);
        controls.visibleProperty().bind(session.mode().map(mode -> !mode.isWritten()));
        controls.managedProperty().bind(controls.visibleProperty());
        BorderPane desk = new BorderPane(grid, null, null, controls, null);
        desk.getStyleClass().add("desk");
        desk.setMinSize(0, 0);
        setMinSize(0, 0);
        getChildren()
                .addAll(
                        desk,
                        new TokenAnimation(
                                List.of(tape, grid.card(PaneSlot.PROGRAM).pane),
                                grid.card(PaneSlot.TREE).pane,
                                context),
                        new StepAnnouncer(
                                playback, Platform.accessibilityActiveProperty().or(settings.forScreenReader())));
        listen();
    }

    /** The views that are on the screen now. */
    Set<ViewKind> visibleViews() {
        Set<ViewKind> views = choices.plan()
                .get()
                .withStrips(grid.shownCards().map(ViewCard::selected).toList());
        context.playback().walkthrough().ifPresent(walkthrough -> views.retainAll(walkthrough.kinds()));
        return views;
    }

    /** Those on the screen that were picked from a pane's menu. */
    Set<ViewKind> pickedViews() {
        Set<ViewKind> views = visibleViews();
        views.retainAll(choices.plan().get().more());
        return views;
    }

    /** The drawn panes and strips that are on the screen. */
    List<ViewPane> shownPanes() {
        return panes.stream().filter(pane -> pane.getScene() != null).toList();
    }

    ViewKind focusedView() {
        return grid.card(grid.focusedSlot()).selected();
    }

    /** Acts on every pane that shows a tree. */
    void forDrawings(Consumer<ViewPane> action) {
        grid.shownCards()
                .filter(card -> card.showsDrawing().get())
                .map(card -> card.pane)
                .toList()
                .forEach(action);
    }

    void editGrammar() {
        showGrammar();
        editor.requestFocus();
    }

    void editInput() {
        if (!session.mode().get().hasInput()) {
            session.enter(Mode.PARSE);
        }
        choices.plan()
                .get()
                .maximised()
                .filter(slot -> slot != PaneSlot.PROGRAM)
                .ifPresent(choices::toggleMaximised);
        if (choices.plan().get().hasProgramPane()) {
            choices.show(PaneSlot.PROGRAM, true);
            program.edit();
        } else {
            input.requestFocus();
            input.selectAll();
        }
    }

    private void listen() {
        settings.zoom()
                .addListener((property, was, now) -> Platform.runLater(() -> {
                    applyCss();
                    grid.restoreShares();
                    panes.forEach(ViewPane::refit);
                }));
        Stream.of(editor.typing(), input.focusedProperty(), program.editor.typing())
                .forEach(typing -> typing.addListener((property, was, now) -> Platform.runLater(this::suitLesson)));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                choices.plan().get().maximised().ifPresent(choices::toggleMaximised);
            }
        });
    }

    /** The panes never move under the hands of someone who is typing. */
    private void suitLesson() {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        boolean isTyping = input.equals(focused) || editor.ownsFocus() || program.editor.ownsFocus();
        context.playback()
                .walkthrough()
                .filter(any ->
                        (isNewLesson || !isTyping) && session.startRule().get().isEmpty())
                .ifPresent(walkthrough -> {
                    Lesson lesson = walkthrough.parser().lesson();
                    choices.suit(Arrangement.suiting(lesson, session.input().get()));
                    if (isNewLesson) {
                        grid.openOn(lesson.opening().views());
                    }
                    isNewLesson = false;
                });
    }

    private boolean mayKeepInput() {
        return !session.lessonInputs().contains(session.input().get())
                && session.grammarStatus().get().takesLessonLines();
    }

    /** What stands over the middle pane: the input, advice on it, or the rules of the method that are being applied. */
    private Region heading(ViewPane tape, RunOutcome outcome, PracticeMode practice) {
        Predicate<PaneChoices.Plan> hasField = plan -> plan.mode().hasInput() && !plan.hasProgramPane();
        InputRow row = new InputRow(session, context.playback(), outcome, input, List.of(keepInput, testInputs));
        VBox card = new VBox(
                only(hasField, () -> row),
                only(hasField.and(plan -> plan.mode().runsParser() || plan.mode() == Mode.QUIZ), () -> tape),
                fit,
                new RejectionBar(session, context.playback(), outcome.isTold()),
                only(hasField.and(plan -> plan.mode() == Mode.LEX), () -> strip(ViewKind.SOURCE)),
                only(plan -> plan.mode() == Mode.TRANSFORM, () -> new TransformBar(session, edits.apply)),
                only(plan -> plan.mode().tab() == Mode.ANALYZE, () -> strip(ViewKind.METHOD)));

        VBox heading = new VBox(6, only(plan -> plan.mode().isPractice(), practice::bar), card);
        for (VBox box : List.of(card, heading)) {
            box.setMinHeight(USE_PREF_SIZE);
            box.visibleProperty()
                    .bind(box.getChildren().stream()
                            .<BooleanExpression>map(Node::visibleProperty)
                            .reduce(BooleanExpression::or)
                            .orElseThrow());
            box.managedProperty().bind(box.visibleProperty());
        }
        SheetFrame.around(card);
        return heading;
    }

    /** It is built when it is first wanted, so that start-up builds only what it shows. */
    private StackPane only(Predicate<PaneChoices.Plan> isWanted, Supplier<Region> content) {
        StackPane holder = new StackPane();
        List<Region> built = new ArrayList<>();
        Runnable follow = () -> {
            holder.setVisible(isWanted.test(choices.plan().get()));
            if (holder.isVisible() && built.isEmpty()) {
                built.add(content.get());
            }
            holder.getChildren().setAll(holder.isVisible() ? built : List.of());
        };
        holder.managedProperty().bind(holder.visibleProperty());
        choices.plan().addListener((property, was, now) -> {
            if (isWanted.test(was) != isWanted.test(now)) {
                follow.run();
            }
        });
        follow.run();
        return holder;
    }

    private ViewPane strip(ViewKind kind) {
        ViewPane strip = made(new ViewPane(
                        kind, PaneSizing.fixed(() -> stripSizes().scale(kind)), context))
                .withoutBars();
        Runnable measure = () ->
                strip.setPrefHeight(stripSizes().height(kind, context.playback().walkthrough()));
        settings.zoom().addListener((property, was, now) -> measure.run());
        context.playback().onNewWalkthrough(walkthrough -> walkthrough.ifPresent(any -> measure.run()));
        heightProperty().addListener((property, was, now) -> Platform.runLater(measure));
        measure.run();
        strip.setMinHeight(USE_PREF_SIZE);
        return strip;
    }

    private ViewPane pane() {
        ViewPane pane =
                made(new ViewPane(ViewKind.SENTENCE, PaneSizing.fitting(this::zoom, this::visibleViews), context));
        pane.setFocusTraversable(true);
        return pane;
    }

    private ViewPane made(ViewPane pane) {
        pane.opacityProperty()
                .bind(Bindings.when(session.stale().or(slow)).then(0.45).otherwise(1));
        panes.add(pane);
        return pane;
    }

    private double zoom() {
        return settings.zoom().getValue() / 100.0;
    }

    private StripSizes stripSizes() {
        return new StripSizes(zoom(), getHeight());
    }

    private void showGrammar() {
        grid.reveal(ViewKind.GRAMMAR);
    }

    private void type(String text) {
        showGrammar();
        editor.type(text);
    }
}
