package descent.ui.panes;

import descent.grammar.ViewKind;
import descent.picture.Walkthrough;
import descent.ui.controls.Action;
import descent.ui.controls.Card;
import descent.ui.controls.OverflowRow;
import descent.ui.controls.Tooltips;
import descent.ui.state.Playback;
import descent.ui.state.ShownStep;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** A pane with a tab for each of its views, what must be said about the one on show, and the camera's controls for a drawing. */
public final class ViewCard {
    public final ViewPane pane;
    public final Card card;
    /** Holds the pane, and whatever lies over it. */
    public final StackPane layers;

    private final HBox tabs = new HBox();
    private final Label remark = new Label();
    private final BooleanProperty showsDrawing = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<ViewKind> selected = new ReadOnlyObjectWrapper<>(ViewKind.SENTENCE);
    private final Map<ViewKind, Region> standIns = new EnumMap<>(ViewKind.class);
    private final Playback playback;
    private final Consumer<ViewKind> onChoice;
    private final MenuButton menu = new MenuButton();
    private List<ViewKind> kinds = List.of();
    private List<ViewKind> more = List.of();
    private Set<ViewKind> spotlight = Set.of();

    /** @param onChoice hears of each tab that the user chooses */
    public ViewCard(ViewPane pane, Playback playback, Consumer<ViewKind> onChoice) {
        this.pane = pane;
        this.playback = playback;
        this.onChoice = onChoice;
        tabs.getStyleClass().add("view-tabs");
        tabs.setMinWidth(Region.USE_PREF_SIZE);
        remark.getStyleClass().add("detail");
        menu.setId("more-views");
        menu.getStyleClass().add("more");
        menu.setAccessibleText("More views");
        Tooltips.set(menu, "More views");
        layers = new StackPane(pane);
        layers.setMinSize(0, 0);
        card = new Card(tabs, layers).with(remark, camera());
        playback.onNewWalkthrough(walkthrough -> describe());
        playback.follow(shownStep -> shownStep.ifPresent(this::followSpotlight));
    }

    /** That tab shows a control in place of its view, and those tools with it. */
    public void standIn(ViewKind kind, Region control, List<Region> tools) {
        standIns.put(kind, control);
        HBox own = new HBox(tools.toArray(Region[]::new));
        own.getStyleClass().add("tools");
        own.setMinWidth(0);
        own.visibleProperty().bind(selected.isEqualTo(kind));
        own.managedProperty().bind(own.visibleProperty());
        card.with(own);
    }

    public List<ViewKind> kinds() {
        return kinds;
    }

    public ViewKind selected() {
        return selected.get();
    }

    /**
     * Gives the pane its tabs.
     *
     * @param inMenu views that have no tab of their own, of this pane or of others
     */
    public void offer(List<ViewKind> offered, List<ViewKind> inMenu, ViewKind first) {
        kinds = offered;
        more = offered.stream().filter(inMenu::contains).toList();
        spotlight = Set.of();
        tabs.getChildren().clear();
        tabs.getStyleClass().setAll(offered.size() == 1 ? List.of("view-tabs", "single") : List.of("view-tabs"));
        for (ViewKind kind : offered.subList(0, offered.size() - more.size())) {
            ToggleButton tab = new ToggleButton(kind.title());
            tab.setId(kind.key() + "-tab");
            tab.setFocusTraversable(offered.size() > 1);
            tab.setOnAction(event -> choose(kind));
            tabs.getChildren().add(tab);
        }
        if (!more.isEmpty()) {
            menu.getItems()
                    .setAll(more.stream()
                            .map(kind ->
                                    Action.of(kind.title(), () -> choose(kind)).item())
                            .toList());
            tabs.getChildren().add(menu);
        }
        select(first);
    }

    public void choose(ViewKind kind) {
        if (kind != selected.get()) {
            onChoice.accept(kind);
        }
        select(kind);
    }

    public BooleanExpression showsDrawing() {
        return showsDrawing;
    }

    /** Unlike a choice of the user's, this is not remembered. */
    void select(ViewKind kind) {
        menu.setText(more.contains(kind) ? kind.title() : "");
        menu.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), more.contains(kind));
        for (int i = 0; i < kinds.size() - more.size(); i++) {
            ((ToggleButton) tabs.getChildren().get(i)).setSelected(kinds.get(i) == kind);
        }
        selected.set(kind);
        card.setCenter(standIns.getOrDefault(kind, layers));
        if (!standIns.containsKey(kind) && pane.kind() != kind) {
            pane.switchTo(kind);
        }
        describe();
    }

    /** The tab changes when the work moves on to another view, and otherwise stays where the user put it. A view from the menu always stays. */
    private void followSpotlight(ShownStep shownStep) {
        Set<ViewKind> now = shownStep.walkthrough().spotlight(shownStep.step());
        if (!now.equals(spotlight)) {
            spotlight = now;
            if (!now.contains(selected.get()) && !more.contains(selected.get())) {
                kinds.stream().filter(now::contains).findFirst().ifPresent(this::select);
            }
        }
    }

    private void describe() {
        ViewKind kind = selected.get();
        Optional<Walkthrough> walkthrough =
                playback.walkthrough().filter(shown -> shown.kinds().contains(kind) && !standIns.containsKey(kind));
        remark.setText(walkthrough
                .map(shown -> shown.remark(kind) + shown.prompt(kind))
                .orElse(""));
        Tooltips.set(remark, remark.getText());
        showsDrawing.set(walkthrough.filter(shown -> shown.view(kind).zooms()).isPresent());
    }

    private HBox camera() {
        ToggleButton whole = new ToggleButton("Whole");
        whole.setId("whole-tree");
        Tooltips.set(whole, "Show the whole tree, with nothing folded");
        whole.setMinWidth(Region.USE_PREF_SIZE);
        whole.selectedProperty().bindBidirectional(pane.whole());
        Button out = Action.of("Zoom out", () -> pane.zoomBy(-1)).button(Feather.MINUS);
        Button in = Action.of("Zoom in", () -> pane.zoomBy(1)).button(Feather.PLUS);
        HBox camera = new OverflowRow(out, whole, in).dropping(in, out, whole);
        camera.getStyleClass().add("tools");
        camera.visibleProperty().bind(showsDrawing);
        camera.managedProperty().bind(showsDrawing);
        return camera;
    }
}
