package descent.ui;

import descent.export.Export;
import descent.export.Refusal;
import descent.picture.Palette;
import descent.picture.ViewKind;
import descent.source.FileTrouble;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import javafx.application.Platform;

/** Saves the step on show as a picture. */
final class Exporting {
    private final Document document;
    private final Playback playback;
    private final Dialogs dialogs;
    private final Worker worker = new Worker(Platform::runLater);

    Exporting(Document document, Playback playback, Dialogs dialogs) {
        this.document = document;
        this.playback = playback;
        this.dialogs = dialogs;
    }

    void saveStep(Set<ViewKind> views) {
        playback.showing().get().ifPresent(showing -> {
            String name =
                    document.origin().get().name().replaceFirst("\\.[^.]*$", "") + "-step-" + showing.step() + ".png";
            Export export = new Export(showing.story(), views, List.of(showing.step()), Palette.LIGHT);
            dialogs.fileToSave("Save this step as a picture", name)
                    .ifPresent(file -> worker.start(
                            0, ui -> write(export, file, ui), problem -> complain(file, problem.toString())));
        });
    }

    private void write(Export export, Path file, Executor ui) {
        try {
            export.write(file);
        } catch (Refusal refusal) {
            ui.execute(() -> complain(file, String.valueOf(refusal.getMessage())));
        } catch (IOException problem) {
            ui.execute(() -> complain(file, file + ": " + FileTrouble.cause(problem) + "."));
        }
    }

    private void complain(Path file, String cause) {
        dialogs.tell(file.getFileName() + " was not saved.", cause);
    }
}
