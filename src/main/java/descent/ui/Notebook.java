package descent.ui;

import descent.grammar.Grammar;
import descent.parser.Program;
import descent.practice.Progress;
import descent.source.FileTrouble;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The student's answers about the grammar on show, which are saved a moment after each change. */
final class Notebook {
    private final Path folder;
    private final Consumer<String> complaint;
    private final PauseTransition pause = new PauseTransition(Duration.millis(400));
    private @Nullable Grammar grammar;
    private @Nullable Progress progress;
    private boolean isUnsaved;
    private boolean hasComplained;

    Notebook(Path folder, Consumer<String> complaint) {
        this.folder = folder;
        this.complaint = complaint;
        pause.setOnFinished(event -> flush());
    }

    Optional<String> get(Program program, String key) {
        return about(program).get(key);
    }

    void put(Program program, String key, String answer) {
        if (about(program).put(key, answer)) {
            isUnsaved = true;
            pause.play();
        }
    }

    void flush() {
        pause.stop();
        try {
            if (isUnsaved && progress != null) {
                progress.save();
            }
        } catch (IOException problem) {
            if (!hasComplained) {
                complaint.accept("Your answers cannot be saved for next time: " + FileTrouble.cause(problem) + ".");
            }
            hasComplained = true;
        }
        isUnsaved = false;
    }

    private Progress about(Program program) {
        if (progress == null || !program.lesson().grammar().equals(grammar)) {
            flush();
            grammar = program.lesson().grammar();
            progress = new Progress(folder, grammar);
        }
        return progress;
    }
}
