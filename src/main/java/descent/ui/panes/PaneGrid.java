package descent.ui.panes;

import descent.grammar.ViewKind;
import descent.ui.controls.Action;
import descent.ui.controls.Labels;
import descent.ui.controls.ResizablePanes;
import descent.ui.state.PaneChoices;
import descent.ui.state.PaneLayout;
import descent.ui.state.PaneSlot;
import descent.ui.state.Playback;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.GenericStyledArea;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Sets the panes out as the {@link PaneChoices} plan them. */
public final class PaneGrid extends StackPane {
    private final PaneChoices choices;
    private final Map<PaneSlot, ViewCard> cards = new EnumMap<>(PaneSlot.class);
    private final List<ResizablePanes> splits = new ArrayList<>();
    private final VBox middle = new VBox();
    private final StackPane room = new StackPane();
    private final Region exercise;
    private boolean hasLessonTabs;

    /** The heading stands over the middle panes, and the exercise in their place in a mode that has none. */
    public PaneGrid(PaneChoices choices, Supplier<ViewPane> panes, Playback playback, Region heading, Region exercise) {
        this.choices = choices;
        this.exercise = exercise;
        for (PaneSlot slot : PaneSlot.values()) {
            cards.put(slot, new ViewCard(panes.get(), playback, view -> choices.rememberTab(slot, view)));
        }
        middle.getChildren().addAll(heading, room);
        middle.getStyleClass().add("middle");
        VBox.setVgrow(room, Priority.ALWAYS);
        getStyleClass().add("pane-grid");
        setMinSize(0, 0);
    }

    /** Once the cards have all their own tools. */
    public void install() {
        cards.forEach(this::addButtons);
        choices.plan()
                .addListener((property, was, now) ->
                        follow(was.mode() != now.mode() || was.arrangement() != now.arrangement()));
        follow(true);
    }

    public ViewCard card(PaneSlot slot) {
        return Objects.requireNonNull(cards.get(slot));
    }

    /** Those that are on the screen. */
    public Stream<ViewCard> shownCards() {
        return cards.keySet().stream().filter(choices.plan().get()::shows).map(this::card);
    }

    public BooleanExpression showsDrawing() {
        return cards.values().stream()
                .map(ViewCard::showsDrawing)
                .reduce(BooleanExpression::or)
                .orElseThrow();
    }

    /** The pane that has the focus; else the one that fills the window, or the middle one. */
    public PaneSlot focusedSlot() {
        List<Node> around = Stream.iterate(getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .toList();
        return cards.keySet().stream()
                .filter(slot -> around.contains(card(slot).card))
                .findFirst()
                .or(() -> choices.plan().get().maximised())
                .orElse(choices.plan().get().shows(PaneSlot.TREE) ? PaneSlot.TREE : PaneSlot.GRAMMAR);
    }

    /** Brings the view on show, if this mode has it in a pane. */
    public void reveal(ViewKind view) {
        choices.plan()
                .get()
                .layout()
                .panes()
                .filter(pane -> pane.views().contains(view))
                .forEach(pane -> {
                    choices.show(pane.slot(), true);
                    card(pane.slot()).choose(view);
                });
    }

    /** Each pane turns to the first of a lesson's views that it has, and else to the tab that the user chose last. */
    public void openOn(List<ViewKind> views) {
        cards.forEach((slot, card) -> views.stream()
                .filter(choices.plan().get().views(slot)::contains)
                .findFirst()
                .or(() -> choices.tab(slot)
                        .filter(any ->
                                hasLessonTabs || choices.plan().get().more().contains(card.selected())))
                .ifPresent(card::select));
        hasLessonTabs = !views.isEmpty();
    }

    public void reset() {
        choices.reset();
        follow(true);
    }

    /** After the window or the zoom has squeezed them. */
    public void restoreShares() {
        splits.forEach(ResizablePanes::arrange);
    }

    private void addButtons(PaneSlot slot, ViewCard card) {
        Button fill = Action.of(
                        "Let this pane fill the window, or bring the others back", () -> choices.toggleMaximised(slot))
                .button(Feather.MAXIMIZE_2);
        fill.graphicProperty()
                .bind(choices.plan()
                        .map(plan ->
                                new FontIcon(plan.maximised().isPresent() ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2)));
        fill.setId("fill-" + slot.key());
        Button hide = Action.of("Hide this pane; the View menu brings it back", () -> choices.show(slot, false))
                .button(Feather.X);
        hide.setId("hide-" + slot.key());
        List.of(fill, hide).forEach(button -> button.setFocusTraversable(false));
        card.card.with(fill, hide);
    }

    /** The focus stays where it was if that is still on show. It must not wander into a text field, where the keys would type. */
    private void follow(boolean hasOtherTabs) {
        PaneChoices.Plan plan = choices.plan().get();
        Optional<Node> focused = Optional.ofNullable(getScene()).map(Scene::getFocusOwner);
        splits.forEach(split -> split.getItems().clear());
        splits.clear();
        room.getChildren().clear();
        getChildren().clear();
        if (hasOtherTabs) {
            cards.forEach((slot, card) ->
                    choices.tab(slot).ifPresent(first -> card.offer(plan.views(slot), plan.more(), first)));
        }
        getChildren()
                .add(plan.maximised()
                        .<Region>map(slot -> card(slot).card)
                        .or(() -> build(plan.layout(), plan))
                        .orElseThrow());
        // A split takes its items in only once it has its skin.
        applyCss();
        focused.filter(node -> node.getScene() != null
                        && (node instanceof GenericStyledArea || "plain-editor".equals(node.getId()) || !hasOtherTabs))
                .orElse(this)
                .requestFocus();
    }

    private Optional<Region> build(PaneLayout layout, PaneChoices.Plan plan) {
        if (layout instanceof PaneLayout.Pane pane) {
            return Optional.<Region>of(card(pane.slot()).card).filter(any -> plan.shows(pane.slot()));
        }
        if (layout instanceof PaneLayout.Middle centre) {
            room.getChildren()
                    .add(centre.under()
                            .map(under -> build(under, plan).orElseGet(PaneGrid::hint))
                            .orElse(exercise));
            return Optional.of(middle);
        }
        PaneLayout.Split split = (PaneLayout.Split) layout;
        SortedMap<Integer, Region> shown = new TreeMap<>();
        IntStream.range(0, split.parts().size())
                .forEach(i -> build(split.parts().get(i), plan).ifPresent(part -> shown.put(i, part)));
        if (shown.size() < 2) {
            return shown.values().stream().findFirst();
        }
        ResizablePanes panes = new ResizablePanes(
                split.isRow() ? Orientation.HORIZONTAL : Orientation.VERTICAL,
                List.copyOf(shown.values()),
                shown.keySet().stream().map(choices.shares(split)::get).toList(),
                dragged -> {
                    List<Double> shares = new ArrayList<>(choices.shares(split));
                    Iterator<Double> next = dragged.iterator();
                    shown.keySet().forEach(part -> shares.set(part, next.next()));
                    choices.rememberShares(split, shares);
                });
        splits.add(panes);
        return Optional.of(panes);
    }

    private static Region hint() {
        Label hint = Labels.wrapping("View > Panes brings hidden panes back.", "detail");
        hint.setAlignment(Pos.CENTER);
        return hint;
    }
}
