package descent.ui.panes;

import descent.picture.ViewKind;
import descent.picture.Walkthrough;
import descent.ui.controls.Action;
import descent.ui.controls.Card;
import descent.ui.controls.OverflowRow;
import descent.ui.state.Playback;
import descent.ui.state.ShownStep;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** A pane with a tab for each of its views, what must be said about the one on show, and the camera's controls for a drawing. */
public final class ViewCard {
    public final ViewPane pane;
    public final Card card;

    private final HBox tabs = new HBox();
    private final Label remark = new Label();
    private final BooleanProperty showsDrawing = new SimpleBooleanProperty();
    private final Playback playback;
    private List<ViewKind> kinds = List.of();
    private Set<ViewKind> spotlight = Set.of();

    public ViewCard(ViewPane pane, Playback playback) {
        this.pane = pane;
        this.playback = playback;
        tabs.getStyleClass().add("view-tabs");
        tabs.setMinWidth(Region.USE_PREF_SIZE);
        remark.getStyleClass().add("detail");
        card = new Card(tabs, new StackPane(pane)).with(remark, camera());
        playback.onNewWalkthrough(walkthrough -> describe());
        playback.follow(shownStep -> shownStep.ifPresent(this::followSpotlight));
    }

    public List<ViewKind> kinds() {
        return kinds;
    }

    public void offer(List<ViewKind> offered) {
        kinds = offered;
        spotlight = Set.of();
        tabs.getChildren().clear();
        tabs.getStyleClass().setAll(offered.size() == 1 ? List.of("view-tabs", "single") : List.of("view-tabs"));
        for (ViewKind kind : offered) {
            ToggleButton tab = new ToggleButton(kind.title());
            tab.setId(kind.key() + "-tab");
            tab.setFocusTraversable(offered.size() > 1);
            tab.setOnAction(event -> select(kind));
            tabs.getChildren().add(tab);
        }
        offered.stream().findFirst().ifPresent(this::select);
    }

    public void select(ViewKind kind) {
        for (int i = 0; i < kinds.size(); i++) {
            ((ToggleButton) tabs.getChildren().get(i)).setSelected(kinds.get(i) == kind);
        }
        pane.switchTo(kind);
        describe();
    }

    public BooleanExpression showsDrawing() {
        return showsDrawing;
    }

    /** The tab changes when the work moves on to another view, and otherwise stays where the user put it. */
    private void followSpotlight(ShownStep shownStep) {
        Set<ViewKind> now = shownStep.walkthrough().spotlight(shownStep.step());
        if (!now.equals(spotlight)) {
            spotlight = now;
            kinds.stream().filter(now::contains).findFirst().ifPresent(this::select);
        }
    }

    private void describe() {
        Optional<Walkthrough> walkthrough =
                playback.walkthrough().filter(shown -> shown.kinds().contains(pane.kind()));
        remark.setText(walkthrough
                .map(shown -> shown.remark(pane.kind()) + shown.prompt(pane.kind()))
                .orElse(""));
        showsDrawing.set(
                walkthrough.filter(shown -> shown.view(pane.kind()).zooms()).isPresent());
    }

    private HBox camera() {
        ToggleButton whole = new ToggleButton("Whole");
        whole.setId("whole-tree");
        whole.setTooltip(new Tooltip("Show the whole tree, with nothing folded"));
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
