package descent.ui;

import descent.picture.ViewKind;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** Tabs that switch one drawn pane between views. */
final class ViewTabs extends HBox {
    private final ObjectProperty<ViewKind> selected;

    ViewTabs(ViewPane pane, List<ViewKind> kinds) {
        selected = new SimpleObjectProperty<>(kinds.get(0));
        selected.addListener((property, was, now) -> pane.switchTo(now));
        getStyleClass().add("view-tabs");
        setMinWidth(USE_PREF_SIZE);
        for (ViewKind kind : kinds) {
            ToggleButton tab = new ToggleButton(kind.title());
            tab.setId(kind.key() + "-tab");
            tab.setSelected(kind == selected.get());
            tab.setOnAction(event -> {
                tab.setSelected(true);
                selected.set(kind);
            });
            selected.addListener((property, was, now) -> tab.setSelected(now == kind));
            getChildren().add(tab);
        }
    }

    ObjectProperty<ViewKind> selected() {
        return selected;
    }
}
