package descent.ui.keys;

import descent.system.OperatingSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCombination;

/** A shortcut is named as Windows and Linux have it. This says what stands for it on a Mac, and which other keys do the same. */
public final class Keys {
    /** A Mac's F-keys set its brightness and volume, and the system or the editor has a use for each of the others. */
    private static final Map<String, String> ON_MAC = Map.ofEntries(
            Map.entry("F1", "Meta+Alt+S"),
            Map.entry("Shift+F1", "Meta+Alt+G"),
            Map.entry("F2", "Meta+Alt+R"),
            Map.entry("F3", "Meta+Alt+C"),
            Map.entry("Shift+F3", "Meta+Alt+I"),
            Map.entry("F5", "Meta+Alt+P"),
            Map.entry("Shortcut+F5", "Meta+Alt+Shift+P"),
            Map.entry("F6", "Meta+Alt+1"),
            Map.entry("F7", "Meta+Alt+2"),
            Map.entry("F8", "Meta+Alt+3"),
            Map.entry("F9", "Meta+Alt+4"),
            Map.entry("F4", "Meta+Alt+5"),
            Map.entry("F12", "Meta+Alt+J"),
            Map.entry("Ctrl+H", "Meta+Alt+F"),
            Map.entry("Alt+Down", "Meta+Alt+Down"),
            Map.entry("Alt+Up", "Meta+Alt+Up"),
            Map.entry("Shortcut+M", "Meta+Ctrl+M"),
            Map.entry("Shortcut+Shift+Up", "Meta+Ctrl+Up"),
            Map.entry("Shortcut+Shift+Down", "Meta+Ctrl+Down"));

    /** Many other laptops need a second key for an F-key too. */
    private static final Map<String, String> WITHOUT_F_KEY = Map.of(
            "F5",
            "Alt+P",
            "F3",
            "Alt+C",
            "Shift+F3",
            "Alt+I",
            "F6",
            "Alt+5",
            "F7",
            "Alt+6",
            "F8",
            "Alt+7",
            "F9",
            "Alt+8",
            "F4",
            "Alt+9");

    /** Other layouts have a key for the plus sign, and the number pad has its own. */
    private static final Map<String, List<String>> ON_OTHER_KEYBOARDS = Map.of(
            "Shortcut+Equals", List.of("Shortcut+Plus", "Shortcut+Shift+Equals", "Shortcut+Add"),
            "Shortcut+Minus", List.of("Shortcut+Subtract"),
            "Shortcut+0", List.of("Shortcut+Numpad 0"));

    private Keys() {}

    /** The name is as JavaFX spells it, such as {@code Shortcut+Shift+S}. */
    public static KeyCombination of(String name) {
        return of(name, OperatingSystem.CURRENT);
    }

    static KeyCombination of(String name, OperatingSystem system) {
        return KeyCombination.valueOf(system == OperatingSystem.MAC ? onMac(name) : name);
    }

    /** The other key that is worth listing: on a Mac the F-key, which a clicker may send, and elsewhere the way round it. */
    public static Optional<KeyCombination> second(KeyCombination key) {
        OperatingSystem system = OperatingSystem.CURRENT;
        return WITHOUT_F_KEY.keySet().stream()
                .filter(name -> of(name, system).equals(key))
                .findFirst()
                .map(name -> KeyCombination.valueOf(system == OperatingSystem.MAC ? name : WITHOUT_F_KEY.get(name)));
    }

    /** Each further key, with the one that it stands for. */
    static Map<KeyCombination, KeyCombination> aliases(OperatingSystem system) {
        Map<KeyCombination, KeyCombination> aliases = new HashMap<>();
        WITHOUT_F_KEY.forEach((name, other) ->
                aliases.put(KeyCombination.valueOf(system == OperatingSystem.MAC ? name : other), of(name, system)));
        ON_OTHER_KEYBOARDS.forEach(
                (name, others) -> others.forEach(other -> aliases.put(of(other, system), of(name, system))));
        return aliases;
    }

    /** Shift with ⌘ and a digit takes a screenshot, and Option with a digit types a bracket. */
    private static String onMac(String name) {
        return ON_MAC.getOrDefault(name, name)
                .replaceFirst("^Shortcut\\+Shift\\+(\\d)$", "Meta+Ctrl+$1")
                .replaceFirst("^Alt\\+(\\d)$", "Meta+Alt+Shift+$1")
                .replace("Shortcut", "Meta");
    }
}
