package descent.ui;

import descent.notation.InputDirective;
import descent.notation.ToolFormat;
import descent.picture.ViewKind;
import descent.picture.parse.TapeView;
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
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.kordamp.ikonli.feather.Feather;

/** The panes of the main window, and their arrangement in each mode. */
final class Workbench extends StackPane {
    private static final double SENTENCE_HEIGHT = 48;
    private static final double SENTENCE_SCALE = 1.15;
    private static final double METHOD_HEIGHT = 78;

    final GrammarEditor editor;
    final InputField input;
    final Repairs repairs;
    final FitBar fit;
    final Action insertEmpty;
    final Action insertArrow;
    final Action keepInput;

    private final Practice practice;
    private final Session session;
    private final VerdictBox verdict;
    private final Settings settings;
    private final Stagecraft stagecraft;
    private final Map<Panel, ViewCard> cards = new EnumMap<>(Panel.class);
    private final SlowWork slow;
    private final List<Split> splits = new ArrayList<>();

    Workbench(
            Document document,
            Session session,
            Settings settings,
            Stagecraft stagecraft,
            Steps steps,
            Filing filing,
            Practice practice,
            Dialogs dialogs) {
        this.practice = practice;
        this.session = session;
        this.settings = settings;
        this.stagecraft = stagecraft;
        slow = new SlowWork(session.working());
        Playback playback = stagecraft.playback();
        editor = new GrammarEditor(document);
        new EditorColours(editor, document, session, stagecraft).install();
        input = new InputField(session);
        repairs = new Repairs(document, session, playback, editor, dialogs);
        fit = new FitBar(
                session,
                repairs,
                dialogs,
                Bindings.max(60, heightProperty().subtract(400).multiply(0.5)));
        verdict = new VerdictBox(session, editor, repairs, document, filing, dialogs);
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
                                InputDirective.of(session.input().get())))
                .when(Bindings.createBooleanBinding(
                        () -> !session.lessonInputs().contains(session.input().get())
                                && !(session.assessment().get().isForeign()
                                        && ToolFormat.of(session.assessment()
                                                        .get()
                                                        .text())
                                                .isPresent()),
                        session.input(),
                        playback.showing()));
        EnumSet.complementOf(EnumSet.of(Panel.GRAMMAR))
                .forEach(panel -> cards.put(panel, new ViewCard(pane(ViewKind.TREE), playback)));
        LessonNote note = new LessonNote(playback);
        StackPane.setMargin(note, new Insets(70, 24, 12, 24));
        ((StackPane) card(Panel.TREE).card.getCenter()).getChildren().add(note);

        ViewPane tape = strip(ViewKind.TAPE, TapeView.HEIGHT);
        BorderPane desk = new BorderPane(columns(heading(tape)));
        desk.setBottom(only(
                mode -> !mode.isWritten(), new Transport(steps, sentence(), PolicyMenus.button(session), playback)));
        desk.getStyleClass().add("desk");
        desk.setMinSize(0, 0);
        setMinSize(0, 0);
        getChildren().addAll(desk, new TokenFlight(tape, card(Panel.TREE).pane, stagecraft));
        session.mode().addListener((property, was, now) -> dealViews());
        dealViews();
    }

    BooleanProperty shown(Panel panel) {
        return settings.paneShown(panel.key());
    }

    /** The views that are on the screen now. */
    Set<ViewKind> visibleViews() {
        Set<ViewKind> views = EnumSet.of(ViewKind.TAPE, ViewKind.SOURCE, ViewKind.SENTENCE);
        cards.forEach((panel, card) -> {
            if (shown(panel).get() && !card.kinds().isEmpty()) {
                views.add(card.pane.kind());
            }
        });
        stagecraft.playback().story().ifPresent(story -> views.retainAll(story.kinds()));
        return views;
    }

    /** The view of the pane that has the focus; the middle one if none has. */
    ViewKind focusedView() {
        return getScene().getFocusOwner() instanceof ViewPane pane
                ? pane.kind()
                : editor.isFocused() ? ViewKind.GRAMMAR : card(Panel.TREE).pane.kind();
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
        cards.forEach((panel, card) -> {
            if (card.kinds().contains(view)) {
                shown(panel).set(true);
                card.select(view);
            }
        });
    }

    void editGrammar() {
        shown(Panel.GRAMMAR).set(true);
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
        EnumSet.allOf(Panel.class).forEach(panel -> shown(panel).set(true));
        restoreShares();
    }

    void restoreShares() {
        splits.forEach(Split::reset);
    }

    private void dealViews() {
        if (!editor.isFocused()) {
            requestFocus();
        }
        cards.forEach((panel, card) -> card.offer(session.mode().get().views(panel)));
        splits.forEach(Split::arrange);
    }

    /** What stands over the middle pane: the input, or the laws that are being applied. */
    private Region heading(ViewPane tape) {
        InputCard inputCard = new InputCard(session, stagecraft.playback(), slow, input, keepInput);
        inputCard
                .getChildren()
                .addAll(
                        only(mode -> mode == Mode.PARSE || mode == Mode.QUIZ, tape),
                        fit,
                        new AppealBar(session, stagecraft.playback()),
                        later(Mode.LEX::equals, () -> strip(ViewKind.SOURCE, 58)),
                        later(Mode.TRANSFORM::equals, () -> new TransformBar(session, repairs.apply)));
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

    private Split columns(Region heading) {
        Split left = new Split(Orientation.VERTICAL, part(Panel.GRAMMAR, grammarCard(), 0.46), part(Panel.CODE, 0.54));
        Split right = new Split(Orientation.VERTICAL, part(Panel.CALLS, 0.46), part(Panel.PDA, 0.54));
        Split main = new Split(Orientation.VERTICAL, part(Panel.TREE, 0.52), part(Panel.TREES, 0.48));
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
                    splits.forEach(Split::arrange);
                }));
        Split all = new Split(
                Orientation.HORIZONTAL,
                left.part(0.28),
                new Split.Part(middle, new SimpleBooleanProperty(true), 0.41),
                right.part(0.31));
        all.setMinSize(0, 0);
        splits.addAll(List.of(left, main, right, all));
        return all;
    }

    private Split.Part part(Panel panel, double share) {
        return part(panel, card(panel).card, share);
    }

    private Split.Part part(Panel panel, Card card, double share) {
        Button hide = Action.of("Hide this pane; the View menu brings it back", () -> {
                    requestFocus();
                    shown(panel).set(false);
                })
                .button(Feather.X);
        hide.setId("hide-" + panel.key());
        hide.setFocusTraversable(false);
        BooleanExpression isUsed = Bindings.createBooleanBinding(
                () -> panel == Panel.GRAMMAR
                        || !session.mode().get().views(panel).isEmpty(),
                session.mode());
        return new Split.Part(card.with(hide), shown(panel).and(isUsed), share);
    }

    private Card grammarCard() {

        BorderPane content = new BorderPane(new VirtualizedScrollPane<>(editor));
        content.setBottom(verdict);
        content.setMinHeight(0);
        BorderPane.setMargin(verdict, new Insets(4, 6, 6, 6));
        verdict.limitHeight(content.heightProperty().multiply(0.45));
        Button empty = insertEmpty.button("");
        empty.textProperty()
                .bind(settings.conventions()
                        .map(conventions -> conventions.empty().sign()));
        editor.setContextMenu(new ContextMenu(Action.of(
                        "Copy the rules as a picture", () -> stagecraft.copier().accept(ViewKind.GRAMMAR))
                .item()));
        Label hint = new Label("Esc: back to stepping");
        hint.getStyleClass().add("detail");
        hint.visibleProperty().bind(editor.focusedProperty().or(input.focusedProperty()));
        return Card.titled("Grammar", content).with(hint, empty, insertArrow.button("→"));
    }

    private ViewCard card(Panel panel) {
        return Objects.requireNonNull(cards.get(panel));
    }

    private ViewPane sentence() {
        ViewPane sentence = dimmed(ViewPane.caption(stagecraft)).asStrip(SENTENCE_HEIGHT);
        sentence.textScale().bind(settings.zoom().map(percent -> SENTENCE_SCALE * percent / 100));
        return sentence;
    }

    private ViewPane strip(ViewKind kind, double height) {
        ViewPane strip = pane(kind).asStrip(height);
        strip.setFocusTraversable(false);
        return strip;
    }

    private ViewPane pane(ViewKind kind) {
        ViewPane pane = dimmed(ViewPane.of(kind, stagecraft));
        pane.setFocusTraversable(true);
        pane.textScale().bind(settings.zoom().map(percent -> percent / 100.0));
        return pane;
    }

    private ViewPane dimmed(ViewPane pane) {
        pane.opacityProperty()
                .bind(Bindings.when(session.stale().or(slow)).then(0.45).otherwise(1));
        return pane;
    }

    private void type(String text) {
        shown(Panel.GRAMMAR).set(true);
        editor.type(text);
    }
}
