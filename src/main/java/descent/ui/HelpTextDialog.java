package descent.ui;

import descent.source.Release;
import javafx.scene.control.TextArea;

/** Shows one of the texts that come with Descent. It can be selected and copied. */
final class HelpTextDialog extends Modal {
    HelpTextDialog(String title, String resource) {
        super(title);
        TextArea text = new TextArea(Release.text(resource));
        text.setEditable(false);
        text.setAccessibleText(title);
        text.getStyleClass().addAll("code", "text-sheet");
        text.setMinSize(0, 0);
        setCenter(text);
        usualButton("Close", this::close);
        focusOn(text);
    }
}
