package descent.ui.reading;

import descent.grammar.ViewKind;
import descent.source.Prose;
import descent.ui.controls.Modal;
import descent.ui.panes.ViewPane;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.TextArea;

/** All that the panes show of this step, in a text that a screen reader can go through line by line. */
public final class PanesAsTextDialog extends Modal {
    public PanesAsTextDialog(List<ViewPane> panes, int step) {
        super("Step " + Prose.number(step) + " as text");
        TextArea text = new TextArea(panes.stream()
                .sorted(Comparator.comparing((ViewPane pane) -> pane.kind() != ViewKind.SENTENCE)
                        .thenComparing(ViewPane::kind))
                .map(pane -> pane.kind().title() + "\n" + (pane.asText().isEmpty() ? "Nothing yet" : pane.asText()))
                .collect(Collectors.joining("\n\n")));
        text.setId("step-as-text");
        text.setEditable(false);
        text.setWrapText(true);
        text.getStyleClass().addAll("text-sheet", "code");
        setCenter(text);
        usualButton("Close", this::close);
        focusOn(text);
    }
}
