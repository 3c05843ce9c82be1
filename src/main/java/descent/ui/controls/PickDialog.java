package descent.ui.controls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** Asks for one of many things to do. Typing narrows the list. */
public final class PickDialog extends Modal {
    /** Something to do, and what to call it. */
    public record Pick(String name, Runnable effect) {}

    public PickDialog(String title, List<Pick> picks) {
        super(title);
        TextField filter = new TextField();
        filter.setPromptText("Type to narrow the list");
        TextAreas.name(filter, "Filter");
        ListView<String> list = new ListView<>();
        list.setAccessibleText(title);
        list.setPlaceholder(new Label("There is nothing to choose."));
        List<Pick> shown = new ArrayList<>();
        Runnable narrow = () -> {
            String typed = filter.getText().strip();
            shown.clear();
            picks.stream()
                    .filter(pick -> pick.name().toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT)))
                    .sorted(Comparator.comparing(pick -> !namesExactly(pick, typed)))
                    .forEach(shown::add);
            list.getItems().setAll(shown.stream().map(Pick::name).toList());
            list.getSelectionModel().selectFirst();
        };
        Runnable go = () -> {
            if (list.getSelectionModel().getSelectedIndex() >= 0) {
                close();
                shown.get(list.getSelectionModel().getSelectedIndex()).effect().run();
            }
        };
        filter.textProperty().addListener((property, was, now) -> narrow.run());
        filter.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int move = switch (event.getCode()) {
                case DOWN, PAGE_DOWN -> 1;
                case UP, PAGE_UP -> -1;
                default -> 0;
            };
            if (move != 0) {
                list.getSelectionModel()
                        .select(Math.max(0, list.getSelectionModel().getSelectedIndex() + move));
                list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 3));
                event.consume();
            }
        });
        list.setOnMouseClicked(event -> go.run());
        narrow.run();
        VBox content = new VBox(filter, list);
        content.getStyleClass().add("pick");
        setCenter(content);
        button("Cancel", this::close);
        usualButton("Go", go);
        focusOn(filter);
    }

    /** A rule called T is wanted before every name with a t in it. */
    private static boolean namesExactly(Pick pick, String typed) {
        return pick.name().contains(" " + typed + ":") || pick.name().contains("“" + typed + "”");
    }
}
