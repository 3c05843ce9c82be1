package descent.ui.controls;

import descent.ui.keys.Keys;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;

/** Builds menus from actions and properties. */
public final class Menus {
    private Menus() {}

    /** The groups are set apart by lines. An underscore in the title marks the mnemonic. */
    @SafeVarargs
    public static Menu menu(String title, List<? extends MenuItem>... groups) {
        Menu menu = new Menu(title);
        for (List<? extends MenuItem> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(group);
        }
        return menu;
    }

    public static List<MenuItem> items(Action... actions) {
        return Arrays.stream(actions).map(Action::item).toList();
    }

    public static CheckMenuItem check(String title, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(title);
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    public static <M extends MenuItem> M onKey(String key, M item) {
        item.setAccelerator(Keys.of(key));
        return item;
    }

    public static <T> List<RadioMenuItem> choices(Property<T> value, List<T> options, Function<T, String> title) {
        return options.stream()
                .map(option -> {
                    RadioMenuItem item = new RadioMenuItem(title.apply(option));
                    item.setSelected(option.equals(value.getValue()));
                    item.setOnAction(event -> {
                        item.setSelected(true);
                        value.setValue(option);
                    });
                    value.addListener((property, was, now) -> item.setSelected(option.equals(now)));
                    return item;
                })
                .toList();
    }

    /** A button that shows a value, and opens a menu of the others. */
    public static <T> MenuButton chooser(String name, Property<T> value, List<T> options, Function<T, String> title) {
        MenuButton menu = new MenuButton();
        menu.setAccessibleText(name);
        Tooltips.set(menu, name);
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.textProperty().bind(value.map(title));
        menu.getItems().addAll(choices(value, options, title));
        return menu;
    }
}
