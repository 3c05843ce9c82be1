package descent.ui;

import descent.notation.tools.ToolFormat;
import descent.notation.writing.InputDirectiveWriter;
import descent.picture.ViewKind;
import descent.ui.controls.Action;
import descent.ui.controls.BusyFlag;
import descent.ui.controls.Card;
import descent.ui.controls.Dialogs;
import descent.ui.controls.Labels;
import descent.ui.controls.ResizablePanes;
import descent.ui.editor.GrammarEditor;
import descent.ui.editor.GrammarEdits;
import descent.ui.editor.GrammarPane;
import descent.ui.editor.TransformBar;
import descent.ui.files.FileActions;
import descent.ui.input.FitBar;
import descent.ui.input.InputCard;
import descent.ui.input.InputField;
import descent.ui.input.RejectionBar;
import descent.ui.panes.PaneContext;
import descent.ui.panes.PaneSizing;
import descent.ui.panes.ViewCard;
import descent.ui.panes.ViewPane;
import descent.ui.practice.PracticeMode;
import descent.ui.state.Document;
import descent.ui.state.Mode;
import descent.ui.state.PaneSlot;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import descent.ui.state.Settings;
import descent.ui.stepping.LessonNote;
import descent.ui.stepping.PolicyMenus;
import descent.ui.stepping.StepActions;
import descent.ui.stepping.StepControls;
import descent.ui.stepping.TokenAnimation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The panes of the main window, and their arrangement in each mode. */
final class MainPanes extends StackPane {
    private static final double SENTENCE_HEIGHT = 48;
    private static final double METHOD_HEIGHT = 78;

    final GrammarEditor editor;
    final GrammarPane grammar;
    final InputField input;
    final GrammarEdits edits;
    final FitBar fit;
    final Action insertEmpty;
    final Action insertArrow;
    final Action keepInput;

    private final PracticeMode practice;
    private final Session session;
    private final Settings settings;
    private final PaneContext context;
    private final Map<PaneSlot, ViewCard> cards = new EnumMap<>(PaneSlot.class);
    private final BusyFlag slow;
    private final List<ResizablePanes> splits = new ArrayList<>();

    MainPanes(
            Document document,
            Session session,
            Settings settings,
            PaneContext context,
            StepActions stepActions,
            FileActions fileActions,
            PracticeMode practice,
            Dialogs dialogs) {
        this.practice = practice;
        this.session = session;
        this.settings = settings;
        this.context = context;
        slow = new BusyFlag(session.working());
        Playback playback = context.playback();
        editor = new GrammarEditor(document);
        input = new InputField(session);
        edits = new GrammarEdits(document, session, playback, editor, dialogs);
        fit = new FitBar(
                session,
                edits,
                dialogs,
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
                () -> shown(PaneSlot.GRAMMAR).set(true));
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
                .when(Bindings.createBooleanBinding(
                        () -> !session.lessonInputs().contains(session.input().get())
                                && !(session.grammarStatus().get().isForeign()
                                        && ToolFormat.of(session.grammarStatus()
                                                        .get()
                                                        .text())
                                                .isPresent()),
                        session.input(),
                        playback.shownStep()));
        EnumSet.complementOf(EnumSet.of(PaneSlot.GRAMMAR))
                .forEach(slot -> cards.put(slot, new ViewCard(pane(ViewKind.TREE), playback)));
        LessonNote note = new LessonNote(playback);
        StackPane.setMargin(note, new Insets(70, 24, 12, 24));
        ((StackPane) card(PaneSlot.TREE).card.getCenter()).getChildren().add(note);

        ViewPane tape = strip(ViewKind.TAPE, 68);
        BorderPane desk = new BorderPane(columns(heading(tape)));
        desk.setBottom(only(
                mode -> !mode.isWritten(),
                new StepControls(stepActions, sentence(), PolicyMenus.button(session), playback)));
        desk.getStyleClass().add("desk");
        desk.setMinSize(0, 0);
        setMinSize(0, 0);
        getChildren().addAll(desk, new TokenAnimation(tape, card(PaneSlot.TREE).pane, context));
        session.mode().addListener((property, was, now) -> dealViews());
        dealViews();
    }

    BooleanProperty shown(PaneSlot slot) {
        return settings.paneShown(slot.key());
    }

    /** The views that are on the screen now. */
    Set<ViewKind> visibleViews() {
        Set<ViewKind> views = EnumSet.of(ViewKind.TAPE, ViewKind.SOURCE, ViewKind.SENTENCE);
        cards.forEach((slot, card) -> {
            if (shown(slot).get() && !card.kinds().isEmpty()) {
                views.add(card.pane.kind());
            }
        });
        context.playback().walkthrough().ifPresent(walkthrough -> views.retainAll(walkthrough.kinds()));
        return views;
    }

    /** The view of the pane that has the focus; the middle one if none has. */
    ViewKind focusedView() {
        return getScene().getFocusOwner() instanceof ViewPane pane
                ? pane.kind()
                : editor.isFocused()
                        ? ViewKind.GRAMMAR
                        : card(PaneSlot.TREE).pane.kind();
    }

    /** Acts on every pane that shows a tree. */
    void forDrawings(Consumer<ViewPane> action) {
        cards.values().stream()
                .filter(card -> card.showsDrawing().get())
                .map(card -> card.pane)
                .forEach(action);
    }

    BooleanExpression showsDrawing() {
        return cards.values().stream()
                .map(ViewCard::showsDrawing)
                .reduce(BooleanExpression::or)
                .orElseThrow();
    }

    /** The views of this mode that share a pane, and so must be asked for. */
    List<ViewKind> tabbedViews() {
        return cards.values().stream()
                .map(ViewCard::kinds)
                .filter(kinds -> kinds.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    void reveal(ViewKind view) {
        cards.forEach((slot, card) -> {
            if (card.kinds().contains(view)) {
                shown(slot).set(true);
                card.select(view);
            }
        });
    }

    void editGrammar() {
        shown(PaneSlot.GRAMMAR).set(true);
        editor.requestFocus();
    }

    void editInput() {
        if (!session.mode().get().hasInput()) {
            session.enter(Mode.PARSE);
        }
        input.requestFocus();
        input.selectAll();
    }

    void resetLayout() {
        EnumSet.allOf(PaneSlot.class).forEach(slot -> shown(slot).set(true));
        restoreShares();
    }

    void restoreShares() {
        splits.forEach(ResizablePanes::reset);
    }

    private void dealViews() {
        if (!editor.isFocused()) {
            requestFocus();
        }
        cards.forEach((slot, card) -> card.offer(session.mode().get().views(slot)));
        splits.forEach(ResizablePanes::arrange);
    }

    /** What stands over the middle pane: the input, or the rules of the method that are being applied. */
    private Region heading(ViewPane tape) {
        InputCard inputCard = new InputCard(session, context.playback(), slow, input, keepInput);
        inputCard
                .getChildren()
                .addAll(
                        only(mode -> mode == Mode.PARSE || mode == Mode.QUIZ, tape),
                        fit,
                        new RejectionBar(session, context.playback()),
                        later(Mode.LEX::equals, () -> strip(ViewKind.SOURCE, 58)),
                        later(Mode.TRANSFORM::equals, () -> new TransformBar(session, edits.apply)));
        StackPane method = later(Mode.ANALYZE::equals, () -> strip(ViewKind.METHOD, METHOD_HEIGHT));
        method.getStyleClass().add("sheet");
        VBox heading = new VBox(6, later(Mode::isPractice, practice::bar), only(Mode::hasInput, inputCard), method);
        heading.setMinHeight(USE_PREF_SIZE);
        return heading;
    }

    private <R extends Region> R only(Predicate<Mode> modes, R region) {
        region.visibleProperty().bind(session.mode().map(modes::test));
        region.managedProperty().bind(region.visibleProperty());
        return region;
    }

    /** What start-up does not show is built when its mode is first entered. */
    private StackPane later(Predicate<Mode> modes, Supplier<Region> content) {
        StackPane holder = only(modes, new StackPane());
        holder.visibleProperty().addListener((property, was, now) -> {
            if (holder.getChildren().isEmpty()) {
                holder.getChildren().add(content.get());
            }
        });
        return holder;
    }

    private ResizablePanes columns(Region heading) {
        ResizablePanes left = new ResizablePanes(
                Orientation.VERTICAL, part(PaneSlot.GRAMMAR, grammarCard(), 0.46), part(PaneSlot.CODE, 0.54));
        ResizablePanes right =
                new ResizablePanes(Orientation.VERTICAL, part(PaneSlot.CALLS, 0.46), part(PaneSlot.PDA, 0.54));
        ResizablePanes main =
                new ResizablePanes(Orientation.VERTICAL, part(PaneSlot.TREE, 0.52), part(PaneSlot.TREES, 0.48));
        Label hint = Labels.wrapping("View > Panes brings hidden panes back.", "detail");
        hint.setAlignment(Pos.CENTER);
        hint.visibleProperty().bind(main.part(1).shown().not());
        StackPane room = new StackPane(hint, main, only(Mode::isWritten, practice.room()));
        VBox.setVgrow(room, Priority.ALWAYS);
        VBox middle = new VBox(heading, room);
        middle.getStyleClass().add("middle");
        settings.zoom()
                .addListener((property, was, now) -> Platform.runLater(() -> {
                    applyCss();
                    splits.forEach(ResizablePanes::arrange);
                }));
        ResizablePanes all = new ResizablePanes(
                Orientation.HORIZONTAL,
                left.part(0.28),
                new ResizablePanes.Part(middle, new SimpleBooleanProperty(true), 0.41),
                right.part(0.31));
        all.setMinSize(0, 0);
        splits.addAll(List.of(left, main, right, all));
        return all;
    }

    private ResizablePanes.Part part(PaneSlot slot, double share) {
        return part(slot, card(slot).card, share);
    }

    private ResizablePanes.Part part(PaneSlot slot, Card card, double share) {
        Button hide = Action.of("Hide this pane; the View menu brings it back", () -> {
                    requestFocus();
                    shown(slot).set(false);
                })
                .button(Feather.X);
        hide.setId("hide-" + slot.key());
        hide.setFocusTraversable(false);
        BooleanExpression isUsed = Bindings.createBooleanBinding(
                () -> slot == PaneSlot.GRAMMAR
                        || !session.mode().get().views(slot).isEmpty(),
                session.mode());
        return new ResizablePanes.Part(card.with(hide), shown(slot).and(isUsed), share);
    }

    private Card grammarCard() {
        return grammar.card(insertEmpty, insertArrow, input.focusedProperty());
    }

    private ViewCard card(PaneSlot slot) {
        return Objects.requireNonNull(cards.get(slot));
    }

    private ViewPane sentence() {
        return strip(ViewKind.SENTENCE, SENTENCE_HEIGHT);
    }

    private ViewPane strip(ViewKind kind, double height) {
        ViewPane strip = dimmed(new ViewPane(
                        kind, PaneSizing.fixed(() -> settings.zoom().getValue() / 100.0), context))
                .withoutBars();
        strip.prefHeightProperty().bind(settings.zoom().map(percent -> height * percent / 100));
        strip.setMinHeight(USE_PREF_SIZE);
        return strip;
    }

    private ViewPane pane(ViewKind kind) {
        ViewPane pane = dimmed(new ViewPane(
                kind, PaneSizing.fitting(() -> settings.zoom().getValue() / 100.0, this::visibleViews), context));
        pane.setFocusTraversable(true);
        return pane;
    }

    private ViewPane dimmed(ViewPane pane) {
        pane.opacityProperty()
                .bind(Bindings.when(session.stale().or(slow)).then(0.45).otherwise(1));
        return pane;
    }

    private void type(String text) {
        shown(PaneSlot.GRAMMAR).set(true);
        editor.type(text);
    }
}
