package descent.ui.controls;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The small questions and messages, over the main window and in its theme. */
public final class Dialogs {
    /** The answers to "save first?". */
    public enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    private final StackPane layers;
    private final Toast toast;
    private final FilePicker picker;
    private final Deque<Modal> open = new ArrayDeque<>();

    /** Each dialog becomes the top one of the layers. */
    public Dialogs(StackPane layers, Toast toast, FilePicker picker) {
        this.toast = toast;
        this.layers = layers;
        this.picker = picker;
    }

    public Answer askToSave(String name) {
        return switch (ask(
                "Save the changes to " + name + "?",
                "They will be lost if you don't.",
                "Don't save",
                "Cancel",
                "Save")) {
            case "Save" -> Answer.SAVE;
            case "Don't save" -> Answer.DISCARD;
            default -> Answer.CANCEL;
        };
    }

    public Optional<Path> fileToOpen(String title, boolean isGrammar) {
        return picker.toOpen(title, isGrammar);
    }

    /** A name typed with no extension gets the suggested one. The system asked about the name as typed, so this asks again. */
    public Optional<Path> fileToSave(String title, String suggestedName) {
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

    public boolean mayReplace(String what) {
        return ask(what, "What is replaced cannot be brought back.", "Cancel", "Replace")
                .equals("Replace");
    }

    public void tell(String headline, String detail) {
        ask(headline, detail, "OK");
    }

    public void toast(String news) {
        toast.show(news);
    }

    public boolean areOpen() {
        return !open.isEmpty();
    }

    /** Shows the dialog, and returns it once it is closed. */
    public <M extends Modal> M show(M modal) {
        Node behind = layers.getChildren().get(layers.getChildren().size() - 1);
        Optional<Node> focused = Optional.ofNullable(layers.getScene().getFocusOwner());
        StackPane scrim = new StackPane(modal);
        scrim.getStyleClass().add("scrim");
        layers.getChildren().add(scrim);
        open.push(modal);
        modal.opened(() -> Platform.exitNestedEventLoop(modal, null));
        behind.setDisable(true);
        Platform.enterNestedEventLoop(modal);
        open.remove(modal);
        behind.setDisable(false);
        focused.ifPresent(Node::requestFocus);
        layers.getChildren().remove(scrim);
        return modal;
    }

    public void closeAll() {
        List.copyOf(open).forEach(Modal::close);
    }

    /** The last answer is the usual one. Esc gives the empty answer. */
    public String ask(String headline, String detail, String... answers) {
        Modal modal = new Modal(headline);
        modal.getStyleClass().add("question");
        modal.setCenter(Labels.wrapping(detail));
        AtomicReference<String> given = new AtomicReference<>("");
        for (String answer : answers) {
            Runnable give = () -> {
                given.set(answer);
                modal.close();
            };
            if (answer.equals(answers[answers.length - 1])) {
                modal.usualButton(answer, give);
            } else {
                modal.button(answer, give);
            }
        }
        show(modal);
        return String.valueOf(given.get());
    }
}
