package descent.ui.lecture.show;

import descent.lecture.Place;
import descent.picture.drawing.Palette;
import descent.ui.controls.Action;
import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.panes.Thumbnail;
import java.util.OptionalInt;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.TilePane;

/** All the slides at once. The arrows choose one and Enter goes there; so does a click, or typing its number. */
final class Overview extends Modal {
    private final TilePane tiles = new TilePane();
    private final ScrollPane scroll = new ScrollPane(tiles);
    private final StringBuilder digits = new StringBuilder();
    private int selected;
    private boolean isChosen;

    Overview(Place place, Palette palette) {
        super("Go to a slide");
        for (int i = 0; i < place.pages().lecture().slides().size(); i++) {
            int slide = i;
            Thumbnail thumbnail = new Thumbnail();
            thumbnail.show(place.pages(), slide, palette);
            thumbnail.setOnMouseClicked(event -> {
                select(slide);
                choose();
            });
            tiles.getChildren().add(thumbnail);
        }
        scroll.setFitToWidth(true);
        getStyleClass().add("overview");
        setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        setCenter(scroll);
        beside(Labels.wrapping("The arrows or a number choose.", "detail"));
        button("Cancel", this::close);
        usualButton("Go", this::choose);
        focusOn(scroll);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        tiles.heightProperty().addListener((property, was, now) -> Platform.runLater(() -> select(selected)));
        select(place.part().slide());
    }

    OptionalInt chosen() {
        return isChosen ? OptionalInt.of(selected) : OptionalInt.empty();
    }

    private void choose() {
        isChosen = true;
        close();
    }

    private void pressed(KeyEvent event) {
        double top = tiles.getChildren().get(0).getLayoutY();
        int columns = (int) tiles.getChildren().stream()
                .filter(tile -> tile.getLayoutY() == top)
                .count();
        int move = switch (event.getCode()) {
            case RIGHT, PAGE_DOWN -> 1;
            case LEFT, PAGE_UP -> -1;
            case DOWN -> columns;
            case UP -> -columns;
            case HOME -> -selected;
            case END -> tiles.getChildren().size();
            default -> 0;
        };
        if (move != 0) {
            digits.setLength(0);
            select(selected + move);
            event.consume();
        } else if (event.getCode() == KeyCode.O) {
            close();
        }
        Action.digit(event).ifPresent(digit -> {
            if (Integer.parseInt(digits.append(digit).toString())
                    > tiles.getChildren().size()) {
                digits.delete(0, digits.length() - 1);
            }
            select(Integer.parseInt(digits.toString()) - 1);
        });
    }

    private void select(int slide) {
        tiles.getChildren().get(selected).getStyleClass().remove("chosen");
        selected = Math.max(0, Math.min(tiles.getChildren().size() - 1, slide));
        Node tile = tiles.getChildren().get(selected);
        tile.getStyleClass().add("chosen");
        double travel = tiles.getHeight() - tile.getLayoutBounds().getHeight();
        scroll.setVvalue(travel > 0 ? tile.getLayoutY() / travel : 0);
    }
}
