package descent.ui.controls;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. The system's dialogs cannot run in a test, so they stand behind this. */
public interface FilePicker {
    /** For a grammar, only files of the usual kinds are listed at first. */
    Optional<Path> toOpen(String title, boolean isGrammar);

    /** The suggested name's extension is the kind of file that is wanted. */
    Optional<Path> toSave(String title, String suggestedName);
}
