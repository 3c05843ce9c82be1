package descent.ui.keys;

import descent.system.OperatingSystem;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** Gives a menu bar's items their further keys, and on a Mac puts the bar at the top of the screen. */
public final class MenuKeys {
    /** Where an item keeps a key that the system must not know of. */
    private static final String PLAIN_KEY = "descent.key";

    private final MenuBar bar;
    private final Map<KeyCombination, KeyCombination> aliases;
    private final EventHandler<KeyEvent> before = this::before;
    private final EventHandler<KeyEvent> after = this::after;

    /** The key being pressed, unless it has come back to the scene unused. */
    private Optional<KeyEvent> used = Optional.empty();

    private MenuKeys(MenuBar bar, OperatingSystem system) {
        this.bar = bar;
        aliases = Keys.aliases(system);
    }

    /** Once the bar has all its menus. */
    public static void install(MenuBar bar) {
        install(bar, OperatingSystem.CURRENT);
    }

    static void install(MenuBar bar, OperatingSystem system) {
        MenuKeys keys = new MenuKeys(bar, system);
        bar.sceneProperty().addListener((property, was, now) -> {
            if (was != null) {
                was.removeEventFilter(KeyEvent.ANY, keys.before);
                was.removeEventHandler(KeyEvent.KEY_PRESSED, keys.after);
            }
            if (now != null) {
                now.addEventFilter(KeyEvent.ANY, keys.before);
                now.addEventHandler(KeyEvent.KEY_PRESSED, keys.after);
            }
        });
        if (system == OperatingSystem.MAC) {
            keys.handToSystem();
        }
    }

    public static Optional<KeyCombination> keyOf(MenuItem item) {
        return item.getProperties().get(PLAIN_KEY) instanceof KeyCombination plain
                ? Optional.of(plain)
                : Optional.ofNullable(item.getAccelerator());
    }

    /** The items of a menu and of those within it. */
    public static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(MenuKeys::items) : Stream.of(item);
    }

    /**
     * The system's bar knows nothing of the window. It would take Space from a text field, act behind a dialog, paste a second time
     * after the editor has, and ask about unsaved work once for its own Quit and once for ours.
     */
    private void handToSystem() {
        bar.setUseSystemMenuBar(true);
        for (Menu menu : bar.getMenus()) {
            menu.disableProperty().bind(bar.disabledProperty());
            menu.getItems()
                    .removeIf(item -> Keys.of("Shortcut+Q", OperatingSystem.MAC).equals(item.getAccelerator()));
            items(menu).filter(item -> item.getAccelerator() != null).forEach(this::guard);
        }
    }

    private void guard(MenuItem item) {
        KeyCombination key = item.getAccelerator();
        EventHandler<ActionEvent> action = item.getOnAction();
        if (key.getMeta() != KeyCombination.ModifierValue.DOWN
                && key.getShortcut() != KeyCombination.ModifierValue.DOWN) {
            item.getProperties().put(PLAIN_KEY, key);
            item.setAccelerator(null);
        } else if (action != null) {
            item.setOnAction(event -> {
                boolean isEcho = used.filter(key::match).isPresent();
                used = Optional.empty();
                if (!isEcho) {
                    action.handle(event);
                }
            });
        }
    }

    private void before(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            used = Optional.of(event);
        } else if (event.getEventType() == KeyEvent.KEY_RELEASED
                && event.getCode().isModifierKey()) {
            used = Optional.empty();
        }
    }

    private void after(KeyEvent event) {
        used = Optional.empty();
        aliases.forEach((alias, key) -> {
            if (alias.match(event) && !bar.isDisabled()) {
                bar.getMenus().stream()
                        .flatMap(MenuKeys::items)
                        .filter(item -> key.equals(item.getAccelerator()))
                        .findFirst()
                        .ifPresent(MenuItem::fire);
                event.consume();
            }
        });
    }
}
