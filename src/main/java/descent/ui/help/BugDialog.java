package descent.ui.help;

import descent.ui.controls.Labels;
import descent.ui.controls.Modal;
import descent.ui.controls.TextAreas;
import java.io.PrintWriter;
import java.io.StringWriter;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.VBox;

/** Says that something went wrong inside Descent, with details to pass on. The work stays as it was. */
public final class BugDialog extends Modal {
    public BugDialog(Throwable problem) {
        super("Something went wrong in Descent");
        StringWriter trace = new StringWriter();
        problem.printStackTrace(new PrintWriter(trace));
        TextArea details =
                new TextArea("Java " + Runtime.version() + " on " + System.getProperty("os.name") + "\n" + trace);
        details.setEditable(false);
        TextAreas.name(details, "Details");
        details.getStyleClass().add("code");
        VBox content = new VBox(
                Labels.wrapping("Your work is still there. These details would help in a bug report."), details);
        content.getStyleClass().add("pick");
        setCenter(content);
        button("Copy the details", () -> {
            ClipboardContent text = new ClipboardContent();
            text.putString(details.getText());
            Clipboard.getSystemClipboard().setContent(text);
        });
        usualButton("Carry on", this::close);
    }
}
