package descent.ui;

import descent.notation.InputDirective;
import descent.picture.TapeView;
import descent.picture.ViewKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.kordamp.ikonli.feather.Feather;

/** The panes of the main window, and their arrangement. */
final class Workbench extends StackPane {
    private static final double SENTENCE_HEIGHT = 48;
    private static final double SENTENCE_SCALE = 1.15;

    final GrammarEditor editor;
    final InputField input;
    final ViewPane tree;
    final ViewTabs treeTabs;
    final ViewTabs machineTabs;
    final Action insertEmpty;
    final Action insertArrow;
    final Action keepInput;
    final Action zoomIn;
    final Action zoomOut;
    final Action fit;

    private final Session session;
    private final Settings settings;
    private final Stagecraft stagecraft;
    private final Map<Panel, BooleanProperty> shown = new EnumMap<>(Panel.class);
    private final List<Split> splits = new ArrayList<>();

    /** The panes that can be hidden. */
    enum Panel {
        GRAMMAR("Grammar"),
        CODE("Parser code"),
        TREE("Tree, derivation and trace"),
        CALLS("Call stack"),
        PDA("PDA and LL(1) table");

        final String title;

        Panel(String title) {
            this.title = title;
        }
    }

    Workbench(Document document, Session session, Settings settings, Stagecraft stagecraft, Steps steps) {
        this.session = session;
        this.settings = settings;
        this.stagecraft = stagecraft;
        editor = new GrammarEditor(document);
        new EditorColours(editor, document, session, stagecraft).install();
        input = new InputField(session);
        tree = pane(ViewKind.TREE);
        treeTabs = new ViewTabs(tree, List.of(ViewKind.TREE, ViewKind.DERIVATION, ViewKind.TRACE));
        ViewPane machine = pane(ViewKind.PDA);
        machineTabs = new ViewTabs(machine, List.of(ViewKind.PDA, ViewKind.TABLE));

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
                        () -> !session.lessonInputs().contains(session.input().get()),
                        session.input(),
                        stagecraft.playback().showing()));
        BooleanExpression showsTree = treeTabs.selected().isEqualTo(ViewKind.TREE);
        zoomIn = Action.of("Zoom the tree in", "Shortcut+Shift+Up", () -> tree.zoomBy(1))
                .when(showsTree);
        zoomOut = Action.of("Zoom the tree out", "Shortcut+Shift+Down", () -> tree.zoomBy(-1))
                .when(showsTree);
        fit = Action.of("Fit the whole tree", "Shortcut+F", tree::fit).when(showsTree);

        ViewPane tape = pane(ViewKind.TAPE).asStrip(TapeView.HEIGHT);
        tape.setFocusTraversable(false);
        BorderPane desk =
                new BorderPane(columns(new InputCard(session, stagecraft.playback(), input, tape, keepInput), machine));
        desk.setBottom(new Transport(steps, sentence(), stagecraft.playback()));
        desk.getStyleClass().add("desk");
        getChildren().addAll(desk, new TokenFlight(tape, tree, stagecraft));
    }

    BooleanProperty shown(Panel panel) {
        return shown.computeIfAbsent(
                panel, unseen -> settings.paneShown(panel.name().toLowerCase(Locale.ROOT)));
    }

    /** The views that are on the screen now. */
    Set<ViewKind> visibleViews() {
        Set<ViewKind> views = EnumSet.of(ViewKind.TAPE, ViewKind.SENTENCE);
        Map.of(
                        Panel.CODE,
                        ViewKind.CODE,
                        Panel.TREE,
                        treeTabs.selected().get(),
                        Panel.CALLS,
                        ViewKind.CALLS,
                        Panel.PDA,
                        machineTabs.selected().get())
                .forEach((panel, view) -> {
                    if (shown(panel).get()) {
                        views.add(view);
                    }
                });
        return views;
    }

    /** The view of the pane that has the focus; the middle one if none has. */
    ViewKind focusedView() {
        return getScene().getFocusOwner() instanceof ViewPane pane
                ? pane.kind()
                : editor.isFocused() ? ViewKind.GRAMMAR : tree.kind();
    }

    void reveal(ViewKind view) {
        boolean isMachine = view == ViewKind.PDA || view == ViewKind.TABLE;
        shown(isMachine ? Panel.PDA : Panel.TREE).set(true);
        (isMachine ? machineTabs : treeTabs).selected().set(view);
    }

    void editGrammar() {
        shown(Panel.GRAMMAR).set(true);
        editor.requestFocus();
    }

    void editInput() {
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

    private Split columns(InputCard inputCard, ViewPane machine) {
        Split left = new Split(
                Orientation.VERTICAL,
                part(Panel.GRAMMAR, grammarCard(), 0.46),
                part(Panel.CODE, Card.titled("Parser code", pane(ViewKind.CODE)), 0.54));
        Card machineCard = new Card(machineTabs, machine).with(remark());
        Split right = new Split(
                Orientation.VERTICAL,
                part(Panel.CALLS, Card.titled("Call stack", pane(ViewKind.CALLS)), 0.46),
                part(Panel.PDA, machineCard, 0.54));
        Region treeCard = part(Panel.TREE, treeCard(), 1).pane();
        treeCard.visibleProperty().bind(shown(Panel.TREE));
        VBox.setVgrow(treeCard, Priority.ALWAYS);
        VBox middle = new VBox(inputCard, treeCard);
        middle.getStyleClass().add("middle");
        Split all = new Split(
                Orientation.HORIZONTAL,
                left.part(0.28),
                new Split.Part(middle, new SimpleBooleanProperty(true), 0.41),
                right.part(0.31));
        splits.addAll(List.of(left, right, all));
        return all;
    }

    private Split.Part part(Panel panel, Card card, double share) {
        Button hide = Action.of("Hide this pane; the View menu brings it back", () -> {
                    requestFocus();
                    shown(panel).set(false);
                })
                .button(Feather.X);
        hide.setId("hide-" + panel.name().toLowerCase(Locale.ROOT));
        hide.setFocusTraversable(false);
        return new Split.Part(card.with(hide), shown(panel), share);
    }

    private Card grammarCard() {
        VirtualizedScrollPane<GrammarEditor> scroll = new VirtualizedScrollPane<>(editor);
        VerdictBox verdict = new VerdictBox(session, editor);
        BorderPane content = new BorderPane(scroll);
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
        return Card.titled("Grammar", content).with(empty, insertArrow.button("→"));
    }

    private Card treeCard() {
        ToggleButton follow = new ToggleButton("Follow");
        follow.setId("follow");
        follow.setTooltip(new Tooltip("Keep the current node in view"));
        follow.setMinWidth(USE_PREF_SIZE);
        follow.selectedProperty().bindBidirectional(tree.following());
        HBox camera = new HBox(zoomOut.button(Feather.MINUS), fit.button("Fit"), zoomIn.button(Feather.PLUS), follow);
        camera.getStyleClass().add("tools");
        camera.visibleProperty().bind(fit.enabled());
        LessonNote note = new LessonNote(stagecraft.playback());
        StackPane.setMargin(note, new Insets(70, 24, 12, 24));
        return new Card(treeTabs, new StackPane(tree, note)).with(camera);
    }

    private Label remark() {
        Label remark = new Label();
        remark.getStyleClass().add("detail");
        remark.setTooltip(
                new Tooltip(
                        "The table needs plain rules that one token can decide between.\nThe names that it adds are the ifs and whiles of the parser's code."));
        stagecraft
                .playback()
                .onNewStory(story -> remark.setText(
                        story.map(shown -> shown.remark(ViewKind.PDA)).orElse("")));
        return remark;
    }

    private ViewPane sentence() {
        ViewPane sentence = dimmed(ViewPane.caption(stagecraft)).asStrip(SENTENCE_HEIGHT);
        sentence.textScale().bind(settings.zoom().map(percent -> SENTENCE_SCALE * percent / 100));
        return sentence;
    }

    private ViewPane pane(ViewKind kind) {
        ViewPane pane = dimmed(ViewPane.of(kind, stagecraft));
        pane.setFocusTraversable(true);
        pane.textScale().bind(settings.zoom().map(percent -> percent / 100.0));
        return pane;
    }

    private ViewPane dimmed(ViewPane pane) {
        pane.opacityProperty().bind(Bindings.when(session.stale()).then(0.45).otherwise(1));
        return pane;
    }

    private void type(String text) {
        shown(Panel.GRAMMAR).set(true);
        editor.type(text);
    }
}
