package descent.ui.controls;

import descent.source.Diagnostic;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes labels. */
public final class Labels {
    private Labels() {}

    /** A label that takes as many lines as its text needs, and never ends in an ellipsis. */
    public static Label wrapping(String text, String... styleClasses) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** A button that looks like a link. */
    public static Button link(String text, Runnable effect) {
        Button link = new Button(text);
        link.getStyleClass().setAll("fix");
        link.setMnemonicParsing(false);
        link.setOnAction(event -> effect.run());
        return link;
    }

    /** Adds a control to a form, with its name beside it. */
    public static void addRow(GridPane form, String name, Region control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        if (control.getAccessibleText() == null && !(control instanceof TextInputControl)) {
            control.setAccessibleText(name);
        }
        control.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(control, Priority.ALWAYS);
        form.addRow(form.getRowCount(), label, control);
    }

    /** The name of a pane. */
    public static Label title(String text) {
        Label title = new Label(text);
        title.getStyleClass().add("sheet-title");
        return title;
    }

    /** Has a dialog's summary say that, as a remark or as trouble. */
    public static void say(Label summary, String message, boolean isTrouble) {
        summary.setText(message.strip());
        summary.getStyleClass().setAll("label", isTrouble ? "trouble" : "detail");
    }

    /** The sign that stands before a problem. */
    public static FontIcon icon(Diagnostic.Severity severity) {
        return new FontIcon(
                switch (severity) {
                    case ERROR -> Feather.X_CIRCLE;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case NOTE -> Feather.INFO;
                });
    }
}
