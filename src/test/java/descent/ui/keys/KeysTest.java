package descent.ui.keys;

import static org.assertj.core.api.Assertions.assertThat;

import descent.system.OperatingSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

/** A Mac's keys and menu bar, as far as they can be tried elsewhere. */
class KeysTest extends ApplicationTest {
    private CodeArea area;
    private final List<String> done = new ArrayList<>();
    private MenuBar bar;

    @Override
    public void start(Stage unused) {
        area = new CodeArea();
        bar = new MenuBar();
        bar.getMenus()
                .add(new Menu(
                        "All",
                        null,
                        item("Paste", "Shortcut+V"),
                        item("Play", "Space"),
                        item("Quit", "Shortcut+Q"),
                        item("Present", "F5"),
                        item("Larger", "Shortcut+Equals")));
        MenuKeys.install(bar, OperatingSystem.MAC);
        MacEditingKeys.install(area);
        new Scene(new VBox(bar, area)).getRoot().applyCss();
    }

    @Test
    void noKeyOfAMacIsAnFKeyAScreenshotOrTheEditors() {
        List<String> names = Stream.concat(
                        Stream.of(
                                "F1",
                                "Shift+F1",
                                "F2",
                                "F3",
                                "Shift+F3",
                                "F4",
                                "F5",
                                "Shortcut+F5",
                                "F6",
                                "F7",
                                "F8",
                                "F9",
                                "F12",
                                "Ctrl+H",
                                "Alt+Up",
                                "Alt+Down",
                                "Shortcut+Shift+Up",
                                "Shortcut+Shift+Down",
                                "Shortcut+M"),
                        Stream.of(1, 2, 3, 4, 5)
                                .flatMap(digit -> Stream.of("Shortcut+", "Shortcut+Shift+", "Alt+")
                                        .map(held -> held + digit)))
                .toList();
        assertThat(names.stream().map(name -> (KeyCodeCombination) Keys.of(name, OperatingSystem.MAC)))
                .doesNotHaveDuplicates()
                .noneMatch(key -> key.getCode().isFunctionKey())
                .allMatch(key -> key.getMeta() == KeyCombination.ModifierValue.DOWN)
                .extracting(KeyCombination::getName)
                .doesNotContain("Shift+Meta+3", "Shift+Meta+4", "Shift+Meta+5", "Shift+Meta+Up", "Meta+M", "Meta+H");
    }

    @Test
    void theSystemsBarHasNoSecondQuitAndLeavesPlainKeysToTheWindow() {
        assertThat(bar.isUseSystemMenuBar()).isTrue();
        assertThat(items()).extracting(MenuItem::getText).doesNotContain("Quit");
        assertThat(items().get(1).getAccelerator()).isNull();
        assertThat(MenuKeys.keyOf(items().get(1))).contains(KeyCombination.valueOf("Space"));
        interact(() -> bar.setDisable(true));
        assertThat(bar.getMenus().get(0).isDisable()).isTrue();
    }

    @Test
    void aKeyThatTheEditorUsedIsNotActedOnAgain() {
        interact(() -> {
            area.addEventFilter(KeyEvent.KEY_PRESSED, KeyEvent::consume);
            press(area, KeyCode.V, "Meta");
            items().get(0).fire();
        });
        assertThat(done).isEmpty();
        interact(items().get(0)::fire);
        assertThat(done).containsExactly("Paste");
    }

    @Test
    void aClickersF5AndAGermanPlusStillWork() {
        interact(() -> {
            press(bar, KeyCode.F5, "");
            press(bar, KeyCode.PLUS, "Meta");
        });
        assertThat(done).containsExactly("Present", "Larger");
    }

    @Test
    void theEditorMovesAndDeletesAsAMacDoes() {
        interact(() -> area.replaceText("S -> long_name' b\nT -> c"));
        assertThat(caretAfter(KeyCode.UP, "Meta")).isZero();
        assertThat(caretAfter(KeyCode.RIGHT, "Alt")).isEqualTo(1);
        assertThat(caretAfter(KeyCode.RIGHT, "Alt")).isEqualTo(4);
        assertThat(caretAfter(KeyCode.RIGHT, "Alt Shift")).isEqualTo(15);
        assertThat(area.getSelectedText()).isEqualTo(" long_name'");
        assertThat(caretAfter(KeyCode.RIGHT, "Meta")).isEqualTo(17);
        assertThat(caretAfter(KeyCode.BACK_SPACE, "Alt")).isEqualTo(16);
        caretAfter(KeyCode.DOWN, "Meta");
        caretAfter(KeyCode.BACK_SPACE, "Meta");
        assertThat(area.getText()).isEqualTo("S -> long_name' \n");
    }

    private int caretAfter(KeyCode key, String held) {
        interact(() -> press(area, key, held));
        return area.getCaretPosition();
    }

    private static void press(Node target, KeyCode key, String held) {
        target.fireEvent(new KeyEvent(
                KeyEvent.KEY_PRESSED,
                "",
                "",
                key,
                held.contains("Shift"),
                false,
                held.contains("Alt"),
                held.contains("Meta")));
    }

    private List<MenuItem> items() {
        return bar.getMenus().get(0).getItems();
    }

    private MenuItem item(String title, String key) {
        MenuItem item = new MenuItem(title);
        item.setAccelerator(Keys.of(key, OperatingSystem.MAC));
        item.setOnAction(event -> done.add(title));
        return item;
    }
}
