package descent.ui.panes;

import descent.ui.controls.Tooltips;
import descent.ui.state.Mode;
import descent.ui.state.Session;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Makes a row of tabs that switch the mode. */
public final class ModeTabs {
    private ModeTabs() {}

    /** {@code owner} gives the tab that is lit while the window is in a mode. */
    public static HBox of(
            List<Mode> modes,
            Function<Mode, String> title,
            UnaryOperator<Mode> owner,
            Session session,
            Consumer<Mode> enter) {
        HBox tabs = new HBox();
        for (Mode mode : modes) {
            ToggleButton tab = new ToggleButton(title.apply(mode));
            tab.setId(mode.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-mode");
            Tooltips.set(
                    tab,
                    modes.equals(Mode.TABS)
                            ? mode.tabTitle() + "  (" + mode.key() + ")"
                            : mode.title + "  (Alt+" + (modes.indexOf(mode) + 1) + ")");
            tab.setMinWidth(Region.USE_PREF_SIZE);
            tab.setSelected(mode == owner.apply(session.mode().get()));
            tab.setOnAction(event -> {
                tab.setSelected(true);
                enter.accept(mode);
            });
            session.mode().addListener((property, was, now) -> tab.setSelected(owner.apply(now) == mode));
            tabs.getChildren().add(tab);
        }
        tabs.getStyleClass().add("modes");
        HBox.setHgrow(tabs, Priority.ALWAYS);
        return tabs;
    }
}
