package descent.ui.controls;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs. They open in the folder that was used last. */
public final class SystemFilePicker implements FilePicker {
    private final Stage owner;
    private File folder = new File("").getAbsoluteFile();

    public SystemFilePicker(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> toOpen(String title, boolean isGrammar) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                "Grammars, lectures and text",
                                "*.grammar",
                                "*.txt",
                                "*.bnf",
                                "*.ebnf",
                                "*.jff",
                                "*.y",
                                "*.yy",
                                "*.g",
                                "*.g4",
                                "*.atg",
                                "*.ATG",
                                "*.jj",
                                "*.jjt",
                                "*.lark",
                                "*.cup",
                                "*.mly",
                                "*.md",
                                "*.markdown",
                                "*.tex"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        if (!isGrammar) {
            chooser.getExtensionFilters().clear();
        }
        return ask(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        return ask(chooser::showSaveDialog);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    /** On Linux a file dialog takes its owner out of the maximized state, so that is put back. */
    private Optional<Path> ask(Function<Window, @Nullable File> dialog) {
        boolean wasMaximized = owner.isMaximized();
        File file = dialog.apply(owner);
        owner.setMaximized(wasMaximized);
        if (file != null) {
            folder = Objects.requireNonNullElse(file.getAbsoluteFile().getParentFile(), folder);
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
