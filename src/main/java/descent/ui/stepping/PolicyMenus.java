package descent.ui.stepping;

import descent.grammar.Policy;
import descent.ui.controls.Menus;
import descent.ui.controls.Tooltips;
import descent.ui.state.Mode;
import descent.ui.state.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;

/** The choice of strategy, lookahead, recovery and code style. */
public final class PolicyMenus {
    private PolicyMenus() {}

    public static List<MenuItem> items(Session session) {
        List<MenuItem> items = new ArrayList<>();
        for (int k = 1; k <= Policy.MOST_LOOKAHEAD; k++) {
            int tokens = k;
            items.add(item(
                    k == 1 ? "Predictive, LL(1)" : "Predictive, strong LL(" + k + ")",
                    session,
                    policy -> policy.with(Policy.Strategy.PREDICTIVE).looking(tokens)));
        }
        items.add(item(
                "Adaptive, for any lookahead and left recursion",
                session,
                policy -> policy.with(Policy.Strategy.ADAPTIVE)));
        items.add(item("Backtracking", session, policy -> policy.with(Policy.Strategy.BACKTRACKING)));
        items.add(new SeparatorMenuItem());
        for (Policy.Recovery recovery : Policy.Recovery.values()) {
            String title = switch (recovery) {
                case NONE -> "Stop at the first error";
                case PANIC -> "Recover in panic mode";
                case SYNC -> "Recover by synchronizing sets";
                case PHRASE -> "Recover by inserting or deleting a token";
            };
            MenuItem item = item(title, session, policy -> policy.with(recovery));
            item.disableProperty().bind(session.policy().map(Policy::backtracks));
            items.add(item);
        }

        List<MenuItem> styles = new ArrayList<>();
        for (Policy.Style style : Policy.Style.values()) {
            String title = switch (style) {
                case RECOGNIZE -> "Functions that only recognize";
                case BOOLEAN -> "Functions that return whether they succeeded";
                case EVALUATE -> "Functions that return numbers";
                case AST -> "Functions that build the AST";
            };
            styles.add(item(title, session, policy -> policy.with(style)));
        }
        CheckMenuItem guards = new CheckMenuItem("Guard every function, and name its rule in errors");
        guards.setOnAction(event -> session.choosePolicy(session.policy().get().guarding(guards.isSelected())));
        session.policy().addListener((property, was, now) -> guards.setSelected(now.guards()));
        Menu code = Menus.menu("Code style", styles, List.of(guards));
        code.disableProperty().bind(session.mode().map(mode -> mode != mode.tab() && !mode.isPractice()));
        items.addAll(List.of(new SeparatorMenuItem(), code));
        return items;
    }

    public static MenuButton button(Session session) {
        MenuButton button = new MenuButton();
        button.setId("policy");
        button.setAccessibleText("Parsing method");
        Tooltips.set(button, "How the parser chooses, what it does at an error, and how its code is written");
        button.setPopupSide(Side.TOP);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.textProperty()
                .bind(session.policy()
                        .map(policy -> policy.backtracks()
                                ? "Backtracking"
                                : (policy.adapts() ? "Adaptive" : "LL(" + policy.lookahead() + ")")
                                        + (policy.recovers()
                                                ? ", "
                                                        + policy.recovery()
                                                                .name()
                                                                .toLowerCase(Locale.ROOT)
                                                : "")));
        button.getItems().addAll(items(session));
        button.visibleProperty().bind(session.mode().map(mode -> mode.runsParser() || mode == Mode.LOOKAHEAD));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }

    /** An item is ticked while choosing it would change nothing. */
    private static MenuItem item(String title, Session session, UnaryOperator<Policy> change) {
        RadioMenuItem item = new RadioMenuItem(title);
        Runnable tick = () -> item.setSelected(
                change.apply(session.policy().get()).equals(session.policy().get()));
        item.setOnAction(event -> {
            session.choosePolicy(change.apply(session.policy().get()));
            tick.run();
        });
        session.policy().addListener((property, was, now) -> tick.run());
        tick.run();
        return item;
    }
}
