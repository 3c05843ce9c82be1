package descent.ui.practice;

import descent.grammar.Grammar;
import descent.parser.ParserDefinition;
import descent.practice.SavedAnswers;
import descent.source.FileErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The student's answers about the grammar on show, which are saved a moment after each change. */
public final class AnswerStore {
    private final Path folder;
    private final Consumer<String> complaint;
    private final PauseTransition pause = new PauseTransition(Duration.millis(400));
    private @Nullable Grammar grammar;
    private @Nullable SavedAnswers answers;
    private boolean isUnsaved;
    private boolean hasComplained;

    public AnswerStore(Path folder, Consumer<String> complaint) {
        this.folder = folder;
        this.complaint = complaint;
        pause.setOnFinished(event -> flush());
    }

    Optional<String> get(ParserDefinition parser, String key) {
        return about(parser).get(key);
    }

    void put(ParserDefinition parser, String key, String answer) {
        if (about(parser).put(key, answer)) {
            isUnsaved = true;
            pause.play();
        }
    }

    public void flush() {
        pause.stop();
        try {
            if (isUnsaved && answers != null) {
                answers.save();
            }
        } catch (IOException problem) {
            if (!hasComplained) {
                complaint.accept("Your answers cannot be saved for next time: " + FileErrors.cause(problem) + ".");
            }
            hasComplained = true;
        }
        isUnsaved = false;
    }

    private SavedAnswers about(ParserDefinition parser) {
        if (answers == null || !parser.lesson().grammar().equals(grammar)) {
            flush();
            grammar = parser.lesson().grammar();
            answers = new SavedAnswers(folder, grammar);
        }
        return answers;
    }
}
