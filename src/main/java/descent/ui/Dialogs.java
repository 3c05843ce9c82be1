package descent.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** The small questions and messages, over the main window and in its theme. */
final class Dialogs {
    /** The answers to "save first?". */
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    private final Window owner;
    private final FilePicker picker;

    Dialogs(Window owner, FilePicker picker) {
        this.owner = owner;
        this.picker = picker;
    }

    Answer askToSave(String name) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
        ButtonType answer = ask(
                Alert.AlertType.CONFIRMATION,
                "Save the changes to " + name + "?",
                "They will be lost if you don't.",
                save,
                discard,
                ButtonType.CANCEL);
        return answer.equals(save) ? Answer.SAVE : answer.equals(discard) ? Answer.DISCARD : Answer.CANCEL;
    }

    Optional<Path> fileToOpen(String title) {
        return picker.toOpen(title);
    }

    /** A name typed with no extension gets the suggested one. The system asked about the name as typed, so this asks again. */
    Optional<Path> fileToSave(String title, String suggestedName) {
        return picker.toSave(title, suggestedName).flatMap(file -> {
            String name = String.valueOf(file.getFileName());
            if (name.contains(".") || !suggestedName.contains(".")) {
                return Optional.of(file);
            }
            Path completed = file.resolveSibling(name + suggestedName.substring(suggestedName.lastIndexOf('.')));
            return Optional.of(completed)
                    .filter(path -> !Files.exists(path) || mayReplace(path.getFileName() + " exists already."));
        });
    }

    boolean mayReplace(String what) {
        ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.YES);
        return ask(
                        Alert.AlertType.CONFIRMATION,
                        what,
                        "What is replaced cannot be brought back.",
                        replace,
                        ButtonType.CANCEL)
                .equals(replace);
    }

    void complain(String headline, String detail) {
        ask(Alert.AlertType.ERROR, headline, detail, ButtonType.OK);
    }

    void inform(String headline, String detail) {
        ask(Alert.AlertType.INFORMATION, headline, detail, ButtonType.OK);
    }

    /** Shows the dialog until it is answered. It takes the main window's style sheets from its owner. */
    <T> Optional<T> show(Dialog<T> dialog) {
        dialog.initOwner(owner);
        return dialog.showAndWait();
    }

    private ButtonType ask(Alert.AlertType type, String headline, String detail, ButtonType... buttons) {
        Alert alert = new Alert(type, detail, buttons);
        alert.setTitle("Descent");
        alert.setHeaderText(headline);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return show(alert).orElse(ButtonType.CANCEL);
    }
}
