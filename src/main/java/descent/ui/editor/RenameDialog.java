package descent.ui.editor;

import descent.notation.editing.SymbolRename;
import descent.source.Prose;
import descent.ui.controls.Labels;
import descent.ui.controls.TextAreas;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for a symbol's new name. */
final class RenameDialog extends CheckedForm<SymbolRename.Result> {
    RenameDialog(SymbolRename rename) {
        super("Rename " + Prose.excerpt(rename.oldName()));
        TextField name = new TextField(rename.oldName());
        name.setId("new-name");
        TextAreas.name(name, "New name");
        name.getStyleClass().add("code");
        name.textProperty().addListener((property, was, now) -> trouble.setText(""));
        String effect = "It is written in " + Prose.count(rename.mentionCount(), "place") + "."
                + (rename.changesTheInputs()
                        ? " This terminal matches its own spelling, so inputs will need the new one. They are not changed."
                        : "");
        getStyleClass().add("question");
        setCenter(new VBox(8, name, Labels.wrapping(effect, "detail"), trouble));
        button("Cancel", this::close);
        usualButton("Rename", () -> {
            String typed = name.getText();
            submit(() -> rename.to(typed));
        });
        focusOn(name);
    }
}
