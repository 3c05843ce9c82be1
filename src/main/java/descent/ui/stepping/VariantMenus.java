package descent.ui.stepping;

import descent.grammar.LexerCall;
import descent.picture.lexer.TokenArrayWalkthrough;
import descent.ui.controls.Action;
import descent.ui.controls.Menus;
import descent.ui.controls.Tooltips;
import descent.ui.state.Mode;
import descent.ui.state.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Side;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.layout.Region;

/** The switch between the ways to work one mode: functions or the table, passes or the worklist, and so on. */
public final class VariantMenus {
    private static final int MOST_PEEKS = 5;

    private VariantMenus() {}

    public static MenuButton button(Session session) {
        MenuButton button = new MenuButton();
        button.setId("variant");
        button.setAccessibleText("Way of working");
        Tooltips.set(
                button,
                "Another way to work this  ("
                        + Action.display(next(session).key().orElseThrow()) + ")");
        button.setPopupSide(Side.TOP);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.textProperty().bind(session.mode().map(mode -> mode.variantTitle));
        button.getItems().addAll(items(session));
        button.visibleProperty().bind(session.mode().map(mode -> mode.variants().size() > 1));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }

    /** For the menu bar, with the calls on the token array. */
    public static List<MenuItem> menus(Session session) {
        Menu calls = Menus.menu(
                "Call the lexer",
                IntStream.rangeClosed(0, MOST_PEEKS)
                        .mapToObj(LexerCall::new)
                        .map(call -> Action.of(
                                        call + "   " + call.distance(),
                                        () -> session.callLexer(TokenArrayWalkthrough.option(call)))
                                .item())
                        .toList());
        calls.visibleProperty().bind(session.mode().isEqualTo(Mode.TOKEN_ARRAY));
        return List.of(Menus.menu("Way of working", items(session), Menus.items(next(session))), calls);
    }

    private static Action next(Session session) {
        return Action.of("Another way", "Shortcut+Shift+A", session::nextVariant);
    }

    private static List<MenuItem> items(Session session) {
        List<MenuItem> items = new ArrayList<>();
        for (Mode mode : Mode.values()) {
            RadioMenuItem item = new RadioMenuItem(title(mode));
            item.visibleProperty().bind(session.mode().map(now -> now.variants().contains(mode)));
            item.setSelected(session.mode().get() == mode);
            item.setOnAction(event -> {
                item.setSelected(true);
                session.enter(mode);
            });
            session.mode().addListener((property, was, now) -> item.setSelected(now == mode));
            items.add(item);
        }
        return items;
    }

    private static String title(Mode mode) {
        return switch (mode) {
            case PARSE -> "Recursive descent: a function for each rule";
            case ANALYZE -> "The sets and the table, by passes";
            case LEX -> "The longest match";
            default -> mode.title;
        };
    }
}
