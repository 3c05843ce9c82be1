package descent.ui.help;

import descent.ui.controls.Action;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.keys.MenuKeys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;

/** Lists keys and what they do, in columns. */
public final class ShortcutsDialog extends Modal {
    /** A key, as it is shown, and what it does. */
    public record Shortcut(String key, String effect) {
        /** Of an action that has a key. */
        public static Shortcut of(Action action) {
            return new Shortcut(Action.display(action.key().orElseThrow()), action.title());
        }
    }

    private ShortcutsDialog(Map<String, List<Shortcut>> sections) {
        super("Keyboard shortcuts");
        FlowPane columns = new FlowPane();
        columns.getStyleClass().add("shortcuts");
        sections.forEach((title, shortcuts) -> {
            GridPane grid = new GridPane();
            grid.add(Labels.wrapping(title, "headline"), 0, 0, 2, 1);
            for (Shortcut shortcut : shortcuts) {
                Label key = new Label(shortcut.key());
                key.getStyleClass().add("key");
                grid.addRow(grid.getRowCount(), key, new Label(shortcut.effect()));
            }
            columns.getChildren().add(grid);
        });
        ScrollPane scroll = new ScrollPane(columns);
        scroll.setFitToWidth(true);
        scroll.getStyleClass().add(sections.size() > 1 ? "wide" : "narrow");
        setCenter(scroll);
        usualButton("Close", this::close);
        focusOn(scroll);
    }

    /** Read off the menus themselves, so the list cannot fall out of date. */
    public static ShortcutsDialog of(List<Menu> menus, List<Shortcut> whilePresenting) {
        Map<String, List<Shortcut>> sections = new LinkedHashMap<>();
        menus.forEach(menu ->
                sections.put(menu.getText().replace("_", ""), shortcuts(menu).toList()));
        sections.values().removeIf(list -> list.size() < 2);
        sections.put("While presenting", whilePresenting);
        return new ShortcutsDialog(sections);
    }

    private static Stream<Shortcut> shortcuts(Menu menu) {
        return MenuKeys.items(menu)
                .filter(MenuItem::isVisible)
                .flatMap(item ->
                        MenuKeys.keyOf(item)
                                .map(key -> new Shortcut(
                                        Action.display(key), item.getText().replace("…", "")))
                                .stream());
    }
}
