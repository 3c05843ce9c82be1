package descent.ui;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** Makes labels. */
final class Labels {
    private Labels() {}

    /** A label that takes as many lines as its text needs, and never ends in an ellipsis. */
    static Label wrapping(String text, String... styleClasses) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** A button that looks like a link. */
    static Button link(String text, Runnable effect) {
        Button link = new Button(text);
        link.getStyleClass().setAll("fix");
        link.setMnemonicParsing(false);
        link.setOnAction(event -> effect.run());
        return link;
    }
}
