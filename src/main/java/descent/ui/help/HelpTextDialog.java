package descent.ui.help;

import descent.source.Release;
import descent.ui.controls.Modal;
import descent.ui.controls.TextAreas;
import javafx.scene.control.TextArea;

/** Shows one of the texts that come with Descent. It can be selected and copied. */
public final class HelpTextDialog extends Modal {
    public HelpTextDialog(String title, String resource) {
        super(title);
        TextArea text = new TextArea(Release.text(resource));
        text.setEditable(false);
        TextAreas.name(text, title);
        text.getStyleClass().addAll("code", "text-sheet");
        text.setMinSize(0, 0);
        setCenter(text);
        usualButton("Close", this::close);
        focusOn(text);
    }
}
