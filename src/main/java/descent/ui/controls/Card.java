package descent.ui.controls;

import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** A titled pane with round corners. */
public final class Card extends BorderPane {
    private final HBox tools = new HBox();

    public Card(Region title, Region content) {
        SheetFrame.around(this);
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        tools.getStyleClass().add("tools");
        HBox header = new HBox(title, gap, tools);
        header.getStyleClass().add("sheet-header");
        setCenter(content);
        setTop(header);
        setMinSize(220, 90);
        tools.setMinWidth(0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
    }

    public Card with(Region... controls) {
        tools.getChildren().addAll(controls);
        return this;
    }
}
