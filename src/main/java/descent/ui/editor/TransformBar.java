package descent.ui.editor;

import atlantafx.base.theme.Styles;
import descent.grammar.Nonterminal;
import descent.transform.TransformRequest;
import descent.ui.controls.Action;
import descent.ui.controls.Menus;
import descent.ui.controls.Tooltips;
import descent.ui.state.Session;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;

/** Chooses the transformation, and puts its result into the editor. */
public final class TransformBar extends HBox {
    private static final int MOST_SUBSTITUTIONS = 40;

    public TransformBar(Session session, Action apply) {
        MenuButton menu = new MenuButton();
        menu.setId("recipe");
        menu.setAccessibleText("Transformation");
        Tooltips.set(menu, "The transformation to show");
        menu.setMnemonicParsing(false);
        menu.textProperty().bind(session.transformRequest().map(TransformRequest::title));
        session.grammarStatus()
                .addListener((property, was, now) -> menu.getItems().setAll(items(session)));
        menu.getItems().setAll(items(session));
        Button button = apply.button("Apply");
        button.getStyleClass().add(Styles.ACCENT);
        getChildren().addAll(menu, button);
        getStyleClass().add("bar");
    }

    public static List<MenuItem> items(Session session) {
        Function<TransformRequest, MenuItem> item = request ->
                Action.of(request.title(), () -> session.transform(request)).item();
        List<Nonterminal> rules = session.grammarStatus()
                .get()
                .lesson()
                .map(lesson -> lesson.grammar().written())
                .orElse(List.of());
        Menu substitute = Menus.menu(
                "Substitute a nonterminal",
                rules.stream()
                        .limit(MOST_SUBSTITUTIONS)
                        .map(rule -> item.apply(new TransformRequest(TransformRequest.Kind.SUBSTITUTE, rule.name())))
                        .toList());
        return Stream.concat(
                        Arrays.stream(TransformRequest.Kind.values())
                                .filter(kind -> kind != TransformRequest.Kind.SUBSTITUTE)
                                .map(TransformRequest::of)
                                .map(item),
                        Stream.of(substitute))
                .toList();
    }
}
