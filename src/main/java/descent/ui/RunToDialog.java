package descent.ui;

import descent.picture.Landmark;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** Asks where to run to: the error, a rule or a token. Typing narrows the list. */
final class RunToDialog extends Modal {
    RunToDialog(List<Landmark> landmarks, Playback playback) {
        super("Run to");
        TextField filter = new TextField();
        filter.setPromptText("Type to narrow the list");
        filter.setAccessibleText("Filter");
        ListView<String> list = new ListView<>();
        list.setAccessibleText("Places to run to");
        List<Landmark> shown = new ArrayList<>();
        Runnable narrow = () -> {
            shown.clear();
            landmarks.stream()
                    .filter(landmark -> matches(landmark, filter.getText()))
                    .sorted(Comparator.comparing(landmark -> !namesExactly(landmark, filter.getText())))
                    .forEach(shown::add);
            list.getItems()
                    .setAll(shown.stream()
                            .map(landmark -> landmark.name() + "  (step " + Prose.number(landmark.step()) + ")")
                            .toList());
            list.getSelectionModel().selectFirst();
        };
        Runnable go = () -> {
            if (list.getSelectionModel().getSelectedIndex() >= 0) {
                playback.goTo(
                        shown.get(list.getSelectionModel().getSelectedIndex()).step());
                close();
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
        content.getStyleClass().add("run-to");
        setCenter(content);
        button("Cancel", this::close);
        usualButton("Go", go);
        focusOn(filter);
    }

    private static boolean matches(Landmark landmark, String typed) {
        return landmark.name().toLowerCase(Locale.ROOT).contains(typed.strip().toLowerCase(Locale.ROOT));
    }

    /** A rule called T is wanted before every name with a t in it. */
    private static boolean namesExactly(Landmark landmark, String typed) {
        return landmark.name().contains(" " + typed.strip() + ":")
                || landmark.name().contains("“" + typed.strip() + "”");
    }
}
