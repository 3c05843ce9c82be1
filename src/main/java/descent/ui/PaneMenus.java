package descent.ui;

import descent.grammar.ViewKind;
import descent.ui.controls.Action;
import descent.ui.controls.Menus;
import descent.ui.panes.PaneGrid;
import descent.ui.state.PaneChoices;
import descent.ui.state.PaneSlot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** The part of the View menu that is about the panes. Its items keep their keys, and take their names from the current mode. */
final class PaneMenus {
    private static final int NUMBER_KEYS = 9;
    private static final int MOST_TABS = 16;

    private PaneMenus() {}

    static List<MenuItem> items(PaneGrid grid, PaneChoices choices) {
        return List.of(
                Action.of(
                                "Fill the window with this pane, or undo that",
                                "Shortcut+M",
                                () -> choices.toggleMaximised(grid.focusedSlot()))
                        .item(),
                tabs(grid, choices),
                Menus.menu(
                        "Panes",
                        Arrays.stream(PaneSlot.values())
                                .map(slot -> pane(slot, choices))
                                .toList(),
                        Menus.choices(choices.wish(), List.of(PaneChoices.Wish.values()), wish -> wish.title),
                        Menus.items(Action.of("Restore the usual layout", grid::reset))));
    }

    private static MenuItem pane(PaneSlot slot, PaneChoices choices) {
        CheckMenuItem item =
                Menus.onKey("Shortcut+Shift+" + (List.of(PaneSlot.values()).indexOf(slot) + 1), new CheckMenuItem());
        item.setOnAction(event -> choices.show(slot, !choices.plan().get().shows(slot)));
        follow(choices, plan -> {
            item.setText(plan.views(slot).stream().map(ViewKind::title).collect(Collectors.joining(", ")));
            item.setVisible(!plan.views(slot).isEmpty());
            item.setDisable(!item.isVisible());
            item.setSelected(plan.shows(slot));
        });
        return item;
    }

    private static Menu tabs(PaneGrid grid, PaneChoices choices) {
        List<MenuItem> items = new ArrayList<>();
        for (int i = 0; i < MOST_TABS; i++) {
            int index = i;
            Runnable reveal = () -> tabbed(choices.plan().get()).stream()
                    .skip(index)
                    .findFirst()
                    .ifPresent(grid::reveal);
            items.add((i < NUMBER_KEYS ? Action.of("", "Shortcut+" + (i + 1), reveal) : Action.of("", reveal)).item());
        }
        Menu menu = Menus.menu("Tabs", items);
        follow(choices, plan -> {
            List<ViewKind> views = tabbed(plan);
            menu.setDisable(views.isEmpty());
            for (int i = 0; i < items.size(); i++) {
                items.get(i).setVisible(i < views.size());
                items.get(i).setText(i < views.size() ? views.get(i).title() : "");
            }
        });
        return menu;
    }

    /** The views that share a pane, and so must be asked for; the middle pane's come first, and those with no tab last. */
    private static List<ViewKind> tabbed(PaneChoices.Plan plan) {
        return plan.layout()
                .panes()
                .filter(pane -> pane.views().size() > 1)
                .sorted(Comparator.comparing(pane -> pane.slot() != PaneSlot.TREE))
                .flatMap(pane -> pane.views().stream())
                .sorted(Comparator.comparing(plan.more()::contains))
                .toList();
    }

    private static void follow(PaneChoices choices, Consumer<PaneChoices.Plan> listener) {
        choices.plan().addListener((property, was, now) -> listener.accept(now));
        listener.accept(choices.plan().get());
    }
}
