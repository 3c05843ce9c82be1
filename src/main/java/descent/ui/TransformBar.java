package descent.ui;

import atlantafx.base.theme.Styles;
import descent.grammar.Nonterminal;
import descent.transform.Recipe;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** Chooses the transformation, and puts its result into the editor. */
final class TransformBar extends HBox {
    private static final int MOST_SUBSTITUTIONS = 40;

    TransformBar(Session session, Action apply) {
        MenuButton recipes = new MenuButton();
        recipes.setId("recipe");
        recipes.setAccessibleText("Transformation");
        recipes.setTooltip(new Tooltip("The transformation to show"));
        recipes.setMnemonicParsing(false);
        recipes.textProperty().bind(session.recipe().map(Recipe::title));
        session.assessment()
                .addListener((property, was, now) -> recipes.getItems().setAll(items(session)));
        recipes.getItems().setAll(items(session));
        Button button = apply.button("Apply");
        button.getStyleClass().add(Styles.ACCENT);
        getChildren().addAll(recipes, button);
        getStyleClass().add("bar");
    }

    static List<MenuItem> items(Session session) {
        Function<Recipe, MenuItem> item = recipe ->
                Action.of(recipe.title(), () -> session.transform(recipe)).item();
        List<Nonterminal> rules = session.assessment()
                .get()
                .lesson()
                .map(lesson -> lesson.grammar().written())
                .orElse(List.of());
        Menu substitute = Menus.menu(
                "Substitute a nonterminal",
                rules.stream()
                        .limit(MOST_SUBSTITUTIONS)
                        .map(rule -> item.apply(new Recipe(Recipe.Kind.SUBSTITUTE, rule.name())))
                        .toList());
        return Stream.concat(
                        Arrays.stream(Recipe.Kind.values())
                                .filter(kind -> kind != Recipe.Kind.SUBSTITUTE)
                                .map(Recipe::of)
                                .map(item),
                        Stream.of(substitute))
                .toList();
    }
}
