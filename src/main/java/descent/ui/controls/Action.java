package descent.ui.controls;

import descent.ui.keys.Keys;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something the user can do, from a menu, a button or a key. */
public record Action(String title, Optional<KeyCombination> key, Runnable effect, BooleanExpression enabled) {
    public static Action of(String title, Runnable effect) {
        return new Action(title, Optional.empty(), effect, new SimpleBooleanProperty(true));
    }

    /** The key is named as for {@link Keys}. */
    public static Action of(String title, String key, Runnable effect) {
        return new Action(title, Optional.of(Keys.of(key)), effect, new SimpleBooleanProperty(true));
    }

    public Action when(BooleanExpression condition) {
        return new Action(title, key, effect, condition);
    }

    public boolean isOn(KeyEvent event) {
        return key.filter(keys -> keys.match(event)).isPresent();
    }

    /** The digit on a number key, of either row, that is pressed with no shortcut key. */
    public static OptionalInt digit(KeyEvent event) {
        String name = event.getCode().getName();
        return event.getCode().isDigitKey() && !event.isShortcutDown() && !event.isAltDown()
                ? OptionalInt.of(name.charAt(name.length() - 1) - '0')
                : OptionalInt.empty();
    }

    /** The option that a number key picks: they run from 1 round to 0. */
    public static OptionalInt option(KeyEvent event) {
        return digit(event).stream().map(digit -> (digit + 9) % 10).findFirst();
    }

    /** A key as people write it. */
    public static String display(KeyCombination key) {
        return spelling(key)
                + Keys.second(key).map(other -> " or " + spelling(other)).orElse("");
    }

    private static String spelling(KeyCombination key) {
        return key.getDisplayText()
                .replace("\u2423", "Space")
                .replace("\u2196", "Home")
                .replace("\u2198", "End")
                .replace("\u238B", "Esc");
    }

    public void run() {
        if (enabled.get()) {
            effect.run();
        }
    }

    public MenuItem item() {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        key.ifPresent(item::setAccelerator);
        item.setOnAction(event -> run());
        item.disableProperty().bind(enabled.not());
        return item;
    }

    /**
     * A button that stays enabled and does nothing when the action is not: a button that was disabled under the pointer
     * would hand the focus on to a text field, and the stepping keys would stop working.
     */
    public Button button(String text) {
        Button button = new Button(text);
        button.setId(title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}]+", " ")
                .strip()
                .replace(' ', '-'));
        button.setAccessibleText(title);
        Tooltips.set(
                button, title + key.map(keys -> "  (" + display(keys) + ")").orElse(""));
        button.setOnAction(event -> run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.opacityProperty().bind(Bindings.when(enabled).then(1).otherwise(0.45));
        return button;
    }

    public Button button(Ikon icon) {
        Button button = button("");
        button.setGraphic(new FontIcon(icon));
        return button;
    }
}
